import { createButton } from "../shared/dom.ts";

/** Strokes on a grid of 16. */
const ICONS = {
  unbind: "M4.5 4.5l7 7m0-7l-7 7",
  add: "M8 3.5v9M3.5 8h9",
  reset: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
};

const SVG = "http://www.w3.org/2000/svg";

/** A quiet button, whose label is its tooltip. It is named by that label and by what it acts on. */
export function createIconButton(
  icon: keyof typeof ICONS,
  label: string,
  onClick: () => void,
  subject?: string,
): HTMLButtonElement {
  const name = subject === undefined ? label : `${label}: ${subject}`;
  const button = createButton("", onClick, { class: `icon ${icon}`, title: label, "aria-label": name });
  const picture = button.appendChild(document.createElementNS(SVG, "svg"));
  picture.setAttribute("viewBox", "0 0 16 16");
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[icon]);
  return button;
}
