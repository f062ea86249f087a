export const SHARED_STYLE = `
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
  --accent-tint: color-mix(in srgb, var(--accent) 10%, var(--background));
}
* { box-sizing: border-box; }
[hidden], :host([hidden]) { display: none !important; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

dialog, [part=panel], [part=inspector] {
  flex-direction: column;
  padding: 0;
  overflow: clip;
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
.sheet { position: relative; padding: 0 1.5em 1.25em; overflow: auto; border-top: 1px solid var(--border); outline-offset: -3px; }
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
button { cursor: pointer; }
button:hover { background: var(--tint); }
[part=search] { min-width: 0; }
::placeholder { color: var(--muted); opacity: 1; }

li { display: flex; align-items: center; gap: 0.4em 1em; padding-block: 0.4em; }
li + li { border-top: 1px solid color-mix(in srgb, var(--border) 55%, transparent); }
[part=name] { flex: 1 1 8em; overflow-wrap: anywhere; }
[part=keys] { font-size: 0.9em; line-height: 2; color: var(--muted); text-align: end; }
.chord { display: inline-flex; gap: 0.2em; white-space: nowrap; }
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
