import { SHARED_STYLE } from "../shared/styles.ts";

export const HELP_STYLE = `${SHARED_STYLE}
:host { display: contents; }
dialog { width: min(54rem, 100% - 2rem); max-width: none; max-height: 84dvh; margin-top: 8dvh; box-shadow: 0 1.5rem 4rem #0005; }
dialog[open] { display: flex; }
dialog, dialog::backdrop { pointer-events: auto; }
dialog::backdrop { background: #10121880; }
.sheet { position: relative; overscroll-behavior: contain; }
.columns { columns: 20em; column-gap: 3em; }
[part=group] { break-inside: avoid; }
[part~=inactive], [part~=inactive] kbd { color: var(--muted); }
[part~=inactive] kbd { font-weight: 400; background: none; border-style: dashed; border-bottom-width: 1px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
slot { display: block; margin-top: 0.75em; }
`;
