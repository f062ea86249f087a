<script setup>
import { useCommands, useHeld, useKeymap, useKeys, useShortcut } from "keyfold/vue";
import { ref } from "vue";
import { describeCommands } from "./page.js";

const props = defineProps(["part"]);
const { kind } = props.part;
const target = ref(null);
const count = ref(0);

/** Vue takes a getter for each option, and not one for all. */
const options = { ...props.part.options };
for (const name of ["context", "priority", "enabled", "exclusive"]) options[name] = () => props.part.options[name];
options.enabled = () => props.part.options.enabled ?? true;
if (kind === "widget") options.target = target;

if (props.part.keymap) useKeymap(() => props.part.keymap, options);
else if (kind === "fields") useKeys(() => props.part.keys, { target });
else if ("keys" in props.part) useKeys(() => props.part.keys, options);
if (kind === "counter")
  useKeys({ j: { run: () => count.value++, when: "count < 2", description: "Add" } }, { context: { count } });

const [shortcut, commands, held] =
  kind === "labels"
    ? [
        useShortcut(
          () => props.part.command,
          () => props.part.options,
        ),
        useCommands(),
        useHeld("Alt"),
      ]
    : [];
</script>

<template>
  <section v-if="kind === 'widget'" :id="part.id" ref="target" tabindex="-1">
    <Part v-for="child in part.children" :key="child.id" :part="child" />
  </section>
  <div v-else-if="kind === 'box'" :id="part.id" tabindex="-1" @keydown="part.onKeyDown">
    <Part v-for="child in part.children" :key="child.id" :part="child" />
  </div>
  <template v-else-if="kind === 'fields'">
    <template v-for="id in ['first', 'second']" :key="id">
      <input v-if="id === part.slot" :id="id" :ref="(element) => (element || target?.id === id) && (target = element)">
      <input v-else :id="id">
    </template>
  </template>
  <p v-else-if="kind === 'labels'" :id="part.id" :title="shortcut.aria" :data-commands="describeCommands(commands)" :data-held="held">
    {{ shortcut.label }}
  </p>
  <output v-else-if="kind === 'counter'" :id="part.id">{{ count }}</output>
  <Part v-for="child in part.children" v-else :key="child.id" :part="child" />
</template>
