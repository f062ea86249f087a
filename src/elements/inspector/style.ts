import { SHARED_STYLE } from "../shared/styles.ts";

export const INSPECTOR_STYLE = `${SHARED_STYLE}
:host { display: contents; }
[part=inspector] {
  position: fixed;
  inset: auto 1rem 1rem auto;
  z-index: 2147483647;
  display: flex;
  width: min(27rem, 100% - 2rem);
  max-height: calc(100dvh - 2rem);
  margin: 0;
  font-size: 0.8125rem;
  direction: ltr;
  pointer-events: auto;
  box-shadow: 0 0.5rem 2rem #0003;
}
.bar { padding: 0.5em 0.6em 0.5em 1em; }
h2 { font-size: 1em; }
button { min-height: 1.9em; }
[part=keystrokes], [part=bindings], [part=conflicts] { display: flex; flex-direction: column; min-height: 0; padding: 0 1em 0.5em; border-top: 1px solid var(--border); }
[part=conflicts] { flex: none; }
h3 { padding-block: 0.7em 0.2em; }
ul { overflow: hidden; scrollbar-width: none; }
[part=keystrokes] ul { max-height: 17em; }
[part=bindings] ul { max-height: 10.5em; }
[part=conflicts] ul { max-height: 6em; }
li { align-items: baseline; gap: 0.7em; padding-block: 0.3em; overflow-wrap: anywhere; }
kbd { flex: none; max-width: 45%; line-height: 1.5; }
.muted, .inactive, .shadowed { color: var(--muted); }
.inactive kbd, .shadowed kbd { color: inherit; background: none; border-style: dashed; border-bottom-width: 1px; }
.ran { font-weight: 600; color: light-dark(#14713d, #6fdc9c); }
.folded { width: auto; }
.folded > :not(.bar), [part=inspector].away { display: none; }
`;
