import { SHARED_STYLE } from "../shared/styles.ts";

export const HELP_STYLE = `${SHARED_STYLE}
:host { display: contents; }
dialog { width: min(54rem, 100% - 2rem); max-width: none; max-height: 84dvh; margin-top: 8dvh; box-shadow: 0 1.5rem 4rem #0005; }
dialog[open] { display: flex; }
dialog, dialog::backdrop { pointer-events: auto; }
dialog::backdrop { background: #10121880; }
.sheet { overscroll-behavior: contain; }
.columns { columns: 20em; column-gap: 3em; }
[part=group] { break-inside: avoid; }
[part~=inactive], [part~=inactive] kbd { color: var(--muted); }
[part~=inactive] kbd { font-weight: 400; background: none; border-style: dashed; border-bottom-width: 1px; }
.bar [part=search] { flex: 0 1 16em; }
slot { display: block; }
::slotted(:first-child) { margin-top: 0.75em; }
@media (width < 34rem) {
  .bar [part=search] { flex: 1 0 100%; order: 1; }
  li { display: grid; grid-template-columns: minmax(0, 1fr) fit-content(55%); }
}
`;
