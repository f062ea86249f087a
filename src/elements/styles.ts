const SHARED = `
:host {
  color-scheme: light dark;
  --background: var(--keyfold-background, light-dark(#fff, #1b1d23));
  --text: var(--keyfold-text, light-dark(#1c1f26, #eceef2));
  --muted: var(--keyfold-muted, light-dark(#59606e, #a7adba));
  --border: var(--keyfold-border, light-dark(#d9dce3, #3b404b));
  --accent: var(--keyfold-accent, light-dark(#3d4fd6, #9faaff));
  --warning: var(--keyfold-warning, light-dark(#fff3d6, #433512));
  --radius: var(--keyfold-radius, 12px);
  --tint: color-mix(in srgb, var(--text) 5%, var(--background));
}
* { box-sizing: border-box; }
[hidden], :host([hidden]) { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

dialog, [part=panel] {
  flex-direction: column;
  padding: 0;
  overflow: hidden;
  font: var(--keyfold-font, 0.875rem / 1.4 system-ui, sans-serif);
  color: var(--text);
  background: var(--background);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
h2, h3, p, ul { margin: 0; padding: 0; }
h2 { flex: 1 1 auto; font-size: 1.25em; font-weight: 600; }
h3 { padding-block: 1.25em 0.4em; font-size: 0.9em; font-weight: 600; color: var(--muted); }

.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5em; padding: 1em 1.5em; }
.sheet { padding: 0 1.5em 1.25em; overflow: auto; border-top: 1px solid var(--border); outline-offset: -3px; }
[part=count]:not(:empty) { padding-top: 1em; color: var(--muted); }

button, [part=search] {
  min-height: 2.25em;
  padding: 0 0.8em;
  font: inherit;
  color: inherit;
  background: var(--background);
  border: 1px solid var(--border);
  border-radius: calc(var(--radius) / 2);
}
button:enabled { cursor: pointer; }
button:enabled:hover { background: var(--tint); }
[part=search] { flex: 0 1 16em; min-width: 0; }
::placeholder { color: var(--muted); opacity: 1; }

li { display: flex; align-items: center; gap: 0.4em 1em; padding-block: 0.4em; }
li + li { border-top: 1px solid color-mix(in srgb, var(--border) 55%, transparent); }
[part=name] { flex: 1 1 8em; overflow-wrap: anywhere; }
[part=keys] { font-size: 0.9em; line-height: 2; color: var(--muted); text-align: end; }
kbd {
  display: inline-block;
  min-width: 1.9em;
  padding: 0 0.5em;
  font: inherit;
  font-weight: 500;
  line-height: 1.7;
  color: var(--text);
  text-align: center;
  background: var(--tint);
  border: 1px solid var(--border);
  border-bottom-width: 2px;
  border-radius: calc(var(--radius) / 2.4);
}
`;

export const HELP_STYLE = `${SHARED}
:host { display: contents; }
dialog { width: min(54rem, 100% - 2rem); max-width: none; max-height: 84dvh; margin-top: 8dvh; box-shadow: 0 1.5rem 4rem #0005; }
dialog[open] { display: flex; }
dialog::backdrop { background: #10121880; }
.columns { columns: 20em; column-gap: 3em; }
[part=group] { break-inside: avoid; }
`;

export const SETTINGS_STYLE = `${SHARED}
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

[part=status] { display: flex; align-items: center; gap: 1em; min-height: 2.75em; padding: 0 1.5em; order: 1; border-top: 1px solid var(--border); color: var(--muted); }
[part=problems] { overflow-wrap: anywhere; }
[part=problems] p { padding: 0.5em 1.5em; background: var(--warning); }

li { flex-wrap: wrap; }
.buttons { display: flex; gap: 0.15em; }
.buttons button { min-height: 2em; padding: 0 0.6em; color: var(--muted); border-color: transparent; }
.buttons button:first-child { min-width: 5em; color: var(--accent); font-weight: 500; }
.buttons button:disabled { opacity: 0.4; }
.changed kbd, .recording kbd { border-color: var(--accent); }
.recording [part=keys] { color: var(--accent); }
[part=warning] {
  display: flex;
  flex: 1 0 100%;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5em;
  padding: 0.6em 0.8em;
  background: var(--warning);
  border-radius: calc(var(--radius) / 2);
}
[part=warning] p { flex: 1 1 14em; }
`;
