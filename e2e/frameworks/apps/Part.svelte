<script>
import { attachKeymap, attachKeys, useCommands, useHeld, useKeymap, useKeys, useShortcut } from "keyfold/svelte";
import { untrack } from "svelte";
import Part from "./Part.svelte";
import { describeCommands } from "./page.js";

const { part } = $props();
const kind = untrack(() => part.kind);
const fields = $state({});
let count = $state(0);

if (kind === "keys")
  useKeys(
    () => part.keys,
    () => part.options,
  );
if (kind === "keymap")
  useKeymap(
    () => part.keymap,
    () => part.options,
  );
if (kind === "fields") useKeys(() => part.keys, { target: () => fields[part.slot] });
if (kind === "counter")
  useKeys({ j: { run: () => count++, when: "count < 2", description: "Add" } }, () => ({ context: { count } }));

const [shortcut, commands, held] =
  kind === "labels"
    ? [
        useShortcut(
          () => part.command,
          () => part.options,
        ),
        useCommands(),
        useHeld("Alt"),
      ]
    : [];
</script>

{#snippet children()}
  {#each part.children as child (child.id)}<Part part={child} />{/each}
{/snippet}

{#if kind === "widget"}
  <!-- With no getters, Svelte replaces the attachment at each change. -->
  <section
    id={part.id}
    tabindex="-1"
    {@attach part.keymap ? attachKeymap(part.keymap, part.options) : attachKeys(part.keys, part.options)}
  >
    {@render children()}
  </section>
{:else if kind === "box"}
  <div id={part.id} tabindex="-1" onkeydown={part.onKeyDown}>{@render children()}</div>
{:else if kind === "fields"}
  <input id="first" bind:this={fields.first}>
  <input id="second" bind:this={fields.second}>
{:else if kind === "labels"}
  <p id={part.id} title={shortcut.current.aria} data-commands={describeCommands(commands.current)} data-held={held.current}>
    {shortcut.current.label}
  </p>
{:else if kind === "counter"}
  <output id={part.id}>{count}</output>
{:else}
  {@render children()}
{/if}
