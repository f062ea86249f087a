import { defineKeymap } from "keyfold";
import { useKeymap, useKeys } from "keyfold/vue";
import { createApp, h, ref } from "vue";

export const summary =
  "Plus and minus count while no field has focus, and g then z resets. Up counts, as far as 3, only in the field, wherever that is.";

const keymap = defineKeymap([{ key: "ArrowUp", command: "add", args: 1, when: "count < 3" }]);

const Counter = {
  setup() {
    const count = ref(0);
    const moves = ref(0);
    const field = ref<HTMLInputElement | null>(null);

    useKeys({ "+": () => count.value++, "-": () => count.value--, "g z": () => (count.value = 0) });
    useKeymap(keymap, { target: field, commands: { add: (by) => (count.value += by) }, context: { count } });

    function input(name: string, index: number) {
      const hasRef = index !== moves.value % 2;
      return h("input", {
        key: `${name}${hasRef}`,
        class: "grow",
        "aria-label": name,
        ...(hasRef && { ref: field, placeholder: "Press Up here" }),
      });
    }

    return () =>
      h("div", { class: "card" }, [
        h("output", `Count: ${count.value}`),
        h("div", { class: "row" }, [
          h("button", { onClick: () => moves.value++ }, moves.value ? "Move the ref" : "Show the fields"),
          moves.value ? ["First", "Second"].map(input) : [],
        ]),
      ]);
  },
};

export function mount(stage: HTMLElement): void {
  createApp(Counter).mount(stage);
}
