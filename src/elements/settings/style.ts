import { SHARED_STYLE } from "../shared/styles.ts";

export const SETTINGS_STYLE = `${SHARED_STYLE}
:host { display: flex; flex-direction: column; outline: none; }
[part=panel] { position: relative; display: flex; min-height: 0; }
.failure p { flex: 1; }

.finding { display: flex; flex: 1 1 21em; gap: 0.5em; min-width: 0; }
.finding [part=search] { flex: 1; width: 0; }
[aria-pressed=true] { color: var(--accent); background: var(--accent-tint); border-color: var(--accent); }
[aria-pressed=true]::before { content: ""; display: inline-block; margin-block-end: 0.1em; margin-inline-end: 0.5em; border: 0.22em solid; border-radius: 50%; }
.tools { padding-block: 0 0.6em; row-gap: 0; color: var(--muted); }
.tools > div { display: flex; flex-wrap: wrap; gap: 0.25em; margin-inline: -0.6em; }
.tools button { padding: 0 0.6em; background: none; border-color: transparent; }
.tools button:hover, .icon:hover { color: var(--text); background: var(--tint); }
label { display: flex; flex: 1 1 auto; align-items: center; gap: 0.6em; min-height: 2.25em; padding-inline-end: 1em; cursor: pointer; }

[part=switch] { flex: none; width: 2.2em; height: 1.3em; margin: 0; font: inherit; cursor: pointer; }
@media (forced-colors: none) {
  [part=switch] {
    appearance: none;
    background: radial-gradient(circle, var(--background) 0.46em, transparent 0.52em) left / 1.3em no-repeat var(--muted);
    border-radius: 1em;
  }
  [part=switch]:checked { background-color: var(--accent); }
  [part=switch]:checked, [part=switch]:dir(rtl) { background-position: right; }
  [part=switch]:checked:dir(rtl) { background-position: left; }
}

.sheet { container-type: inline-size; }
[tabindex="-1"] { outline: none; }
li { position: relative; display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) minmax(4.15em, auto); align-items: start; gap: 0 0.5em; padding-block: 0.25em; }
li [part=name] { padding-block: 0.4em; }
[part=changed] { position: absolute; inset-block-start: 1.15em; inset-inline-start: -0.95em; border: 0.22em solid var(--accent); border-radius: 50%; }
.lines { display: grid; gap: 0.15em; }
.line, .buttons { display: flex; align-items: center; gap: 0.15em; min-height: 2.2em; }
.buttons { justify-content: end; }
.line [part=keys] { text-align: start; }
.line > [part=keys], [part~=change] { padding: 0 0.3em; }
[part~=change], .icon { min-height: 2.2em; background: none; border-color: transparent; }
[part~=change] { min-width: 2.2em; color: var(--muted); text-align: start; }
[part~=change] [part=keys] { color: inherit; }
[part~=change]:hover kbd { border-color: var(--accent); }
.off kbd { color: var(--muted); font-weight: 400; background: none; border-style: dashed; border-bottom-width: 1px; }
[part=off] { font-size: 0.9em; color: var(--muted); }
.recording [part~=change] { padding-inline: 0.6em; color: var(--accent); background: var(--accent-tint); outline: 2px solid var(--accent); outline-offset: -1px; }

.icon { display: grid; flex: none; place-items: center; min-width: 2em; padding: 0; color: var(--muted); }
.icon svg { width: 1.15em; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.reset:dir(rtl) svg { scale: -1 1; }
@media (hover: hover) and (not (any-pointer: coarse)) {
  li:not(:hover, :focus-within) .icon { opacity: 0; }
}

@container (width < 28em) {
  li { grid-template-columns: minmax(0, 1fr) minmax(4.15em, auto); }
  .lines { grid-area: 2 / 1 / 3 / -1; margin-inline-start: -0.35em; }
  .buttons { grid-area: 1 / 2; }
}

[part=problems] > *, [part=warning] {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5em 1em;
  padding: 0.6em 0.8em;
  background: var(--warning);
  border-radius: calc(var(--radius) / 2);
}
[part=problems] > * { margin-top: 0.75em; }
[part=warning] { grid-column: 1 / -1; margin-block: 0.3em; }
[part=warning] div { display: flex; gap: 0.5em; }
[part=problems] p, [part=warning] p { flex: 1 1 14em; overflow-wrap: anywhere; }
button, [part=warning] { scroll-margin-bottom: 5em; }

[part=status]:not(.unseen) {
  position: sticky;
  bottom: 0.75em;
  display: flex;
  flex: none;
  order: 1;
  align-items: center;
  align-self: center;
  gap: 1em;
  max-width: calc(100% - 1.5em);
  min-height: 2.9em;
  margin-block: 0.5em 0.75em;
  padding: 0.3em 1em;
  background: var(--tint);
  border: 1px solid var(--border);
  border-radius: calc(var(--radius) / 1.3);
  box-shadow: 0 0.25em 1em #0003;
}
[part=status] p { overflow-wrap: anywhere; }
[part=status] button { flex: none; margin-inline-end: -0.7em; font-weight: 500; color: var(--accent); background: none; border-color: transparent; }
`;
