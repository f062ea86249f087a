import type { Keymap } from "../keymap/keymap.ts";
import { isPointerKey } from "../keys/pointer.ts";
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

export const POINTER_ENTRY = "keyfold/pointer";

export function usesPointer({ bindings }: Keymap): boolean {
  return bindings.some(({ keys }) => keys.some(isPointerKey));
}

function importsFor(keymap: Keymap): string {
  return usesPointer(keymap) ? `import "${POINTER_ENTRY}";\n` : "";
}

export function staticModule(keymap: Keymap): string {
  return `${importsFor(keymap)}export default ${expressionFor(keymap)};\n`;
}

export function commonJsModule(keymap: Keymap): string {
  const imports = usesPointer(keymap) ? `require("${POINTER_ENTRY}");\n` : "";
  return `${imports}exports.__esModule = true;\nexports.default = ${expressionFor(keymap)};\n`;
}

/** Each version of the module updates the first one's keymap in place, and `bind` follows it. */
export function liveModule(keymap: Keymap): string {
  return `${importsFor(keymap)}const shared = import.meta.hot?.data ?? {};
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
