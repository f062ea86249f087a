import { SHARED_STYLE } from "../shared/styles.ts";

export const SETTINGS_STYLE = `${SHARED_STYLE}
:host { display: flex; flex-direction: column; }
[part=panel] { display: flex; min-height: 0; }
.tools { padding-top: 0; }
label { display: flex; flex: 1 1 auto; align-items: center; gap: 0.6em; min-height: 2.25em; }

[part=switch] { width: 2.5em; height: 1.5em; margin: 0; font: inherit; cursor: pointer; }
@media (forced-colors: none) {
  [part=switch] {
    appearance: none;
    background: radial-gradient(circle, var(--background) 0.52em, transparent 0.58em) left / 1.5em no-repeat var(--muted);
    border-radius: 1em;
  }
  [part=switch]:checked { background-color: var(--accent); background-position: right; }
}

[part=status] { position: sticky; bottom: 0; display: flex; flex: none; align-items: center; gap: 1em; min-height: 2.75em; padding: 0.25em 1.5em; order: 1; color: var(--muted); background: var(--background); border-top: 1px solid var(--border); }
[part=status] p, [part=problems] p { overflow-wrap: anywhere; }
[part=problems] > *, [part=warning] {
  display: flex;
  flex: 1 0 100%;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5em;
  padding: 0.6em 0.8em;
  background: var(--warning);
  border-radius: calc(var(--radius) / 2);
}
[part=problems] > * { margin-top: 0.75em; }
[part=problems] p, [part=warning] p { flex: 1 1 14em; }
button, [part=warning] { scroll-margin-bottom: 5em; }

li { flex-wrap: wrap; align-items: baseline; column-gap: 0.15em; }
.line { display: flex; align-items: baseline; justify-content: end; gap: 0.15em; }
.line [part=keys] { margin-inline-end: 1em; }
.line button, .buttons button { min-height: 2em; padding: 0 0.6em; color: var(--muted); border-color: transparent; }
.line button:first-of-type { min-width: 5em; color: var(--accent); font-weight: 500; }
li button:disabled { opacity: 0.4; }
.changed kbd, .recording kbd { border-color: var(--accent); }
.recording [part=keys] { color: var(--accent); }
`;
