// When the panel is folded to its title, and when it is out of sight altogether.
import { isSimulated } from "../../dom/later.ts";
import { FIRST, listen, together } from "../../dom/listener.ts";
import { globalsOf, windowOf } from "../../dom/tree.ts";
import { isShown } from "../../page/visibility.ts";
import { elementsShown, watchShown } from "../shared/on-show.ts";

/** No browser or system has a use for it. */
export const FOLDING_KEY = "Control+Shift+F12";

const STORAGE_KEY = "keyfold.inspector.hidden";

export interface Folding {
  toggle(): void;
  stop(): void;
}

export function startFolding(panel: HTMLElement, button: HTMLElement): Folding {
  const view = globalsOf(panel);
  let isFolded = !!withStorage((storage) => storage.getItem(STORAGE_KEY));
  let frame: number | undefined;

  function coversAny(): boolean {
    const own = panel.getBoundingClientRect();
    return elementsShown().some((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const overlaps = left < own.right && right > own.left && top < own.bottom && bottom > own.top;
      return overlaps && element.ownerDocument === panel.ownerDocument && isShown(element);
    });
  }

  /** It makes way for the help and the settings: it folds, and if that is not enough it goes. */
  function draw(): void {
    panel.className = isFolded ? "folded" : "";
    if (coversAny()) panel.className = "folded";
    if (coversAny()) panel.className = "away";
    const label = panel.className ? "Show" : "Hide";
    if (button.textContent !== label) button.textContent = label;
    // Nothing tells when they move, as they do in a dialog that slides in. Without a layout they never do.
    if (frame !== undefined || !elementsShown().length || isSimulated()) return;
    frame = view.requestAnimationFrame(() => {
      frame = undefined;
      draw();
    });
  }

  function toggle(): void {
    isFolded = !panel.className;
    withStorage((storage) => (isFolded ? storage.setItem(STORAGE_KEY, "1") : storage.removeItem(STORAGE_KEY)));
    draw();
  }

  function onKeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, shiftKey, altKey, metaKey, repeat } = event;
    if (key === "F12" && ctrlKey && shiftKey && !altKey && !metaKey && !repeat) toggle();
  }

  draw();
  return {
    toggle,
    stop: together([
      watchShown(draw),
      listen(windowOf(panel), "keydown", { handle: onKeydown, capture: true, passive: true, rank: FIRST }),
      () => frame !== undefined && view.cancelAnimationFrame(frame),
    ]),
  };
}

/** Where storage is forbidden, the choice lasts as long as the element. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}
