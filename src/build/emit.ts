import type { Keymap } from "../keymap/keymap.ts";
import { asciiJson } from "./literal.ts";

export function jsonOf({ name, bindings, removals }: Keymap): string {
  // `allow` is for the checker alone.
  return asciiJson({ compiled: true, name, bindings: bindings.map(({ allow, ...binding }) => binding), removals });
}

/** In an object literal, `args` could not hold a field named `__proto__`. */
function expressionFor(keymap: Keymap): string {
  // An inlined script ends at the first `</script`, even in a string.
  return `/* @__PURE__ */ JSON.parse(${JSON.stringify(jsonOf(keymap).replaceAll("<", "\\u003c"))})`;
}

export function staticModule(keymap: Keymap): string {
  return `export default ${expressionFor(keymap)};\n`;
}

export function commonJsModule(keymap: Keymap): string {
  return `exports.__esModule = true;\nexports.default = ${expressionFor(keymap)};\n`;
}

/** Each version of the module updates the first one's keymap in place, and `bind` follows it. */
export function liveModule(keymap: Keymap): string {
  return `const shared = import.meta.hot?.data ?? {};
const listeners = (shared.listeners ??= new Set());
shared.keymap ??= {
  subscribe(listener) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
Object.assign(shared.keymap, { name: undefined }, ${expressionFor(keymap)});
for (const listener of [...listeners]) listener();
if (import.meta.hot) import.meta.hot.accept();
export default shared.keymap;
`;
}
