// The kit's script in each page and frame. It goes there as text, so it uses nothing from outside itself.
import type { Collector, EventReport, NAMES, Report } from "../protocol.ts";

interface Heard {
  type: string;
  code: string;
  /** A button's default is prevented at either of two. */
  events: Event[];
  isModifier?: boolean;
}

/** What the frames of one origin share. The topmost does the work, since a key may remove the frame that it is in. */
interface Home extends Collector {
  hear(heard: Heard, view: Window): void;
  /** Whether to keep from the page the key ups that macOS would not send, because the driver cannot leave them out. */
  losesKeyUps: boolean;
}

export function installCollector({ names, losesKeyUps }: { names: typeof NAMES; losesKeyUps: boolean }): void {
  const read = <Value>(view: Window | null, name: string): Value | undefined => {
    try {
      return Reflect.get(view as Window, name);
    } catch {
      // It is missing, or of another origin.
      return undefined;
    }
  };
  const known = read<Home>(window, names.collector);
  if (known) {
    known.losesKeyUps = losesKeyUps;
    return;
  }

  function createHome(): Home {
    // A page may be closing, and nobody waits for the answer.
    const send = (report: Report): void =>
      void read<(report: Report) => Promise<void>>(window, names.report)?.(report).catch(() => {});
    const reports: EventReport[] = [];
    const ran: string[] = [];
    let reportOnLast: (() => EventReport) | undefined;

    function finishLast(): void {
      if (reportOnLast) reports.push(reportOnLast());
      reportOnLast = undefined;
      // What runs between two keys, as when a sequence's wait ends, is neither's.
      ran.length = 0;
    }

    function take(): EventReport[] {
      finishLast();
      return reports.splice(0);
    }

    // A message comes after the event, before a navigation ends the page, and under a test's fake clock too.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => send({ events: take() });

    return {
      losesKeyUps,
      noteRun: (command) => void ran.push(command),
      cover: (coverage) => send({ coverage }),
      take,
      hear({ type, code, events, isModifier }, view) {
        finishLast();
        const time = view.performance.timeOrigin + (events[0] as Event).timeStamp;
        const isExposed = [view, window, window.opener].some((each) => read(each, names.exposed));
        reportOnLast = () => ({
          type,
          code,
          time,
          prevented: events.some((event) => event.defaultPrevented),
          ran: isExposed ? [...ran] : undefined,
        });
        if (!isModifier) port2.postMessage(null);
      },
    };
  }

  const home = (window !== top && read<Home>(parent, names.collector)) || createHome();
  Object.defineProperty(window, names.collector, { value: home });

  // The DevTools protocol has no bit for AltGr, so its state is taken from its own key.
  let isAltGrDown = false;
  const withAltGr = new WeakSet<Event>();
  const { getModifierState } = KeyboardEvent.prototype;
  KeyboardEvent.prototype.getModifierState = function (this: KeyboardEvent, name: string): boolean {
    return (name === "AltGraph" && withAltGr.has(this)) || getModifierState.call(this, name);
  };

  function onKey(event: KeyboardEvent): void {
    if (!event.isTrusted) return;
    const isModifier = /^(Control|Alt|Shift|Meta|AltGraph)$/.test(event.key);
    if (event.key === "AltGraph") isAltGrDown = event.type === "keydown";
    if (isAltGrDown) withAltGr.add(event);
    if (event.type === "keydown" || isModifier)
      home.hear({ type: event.type, code: event.code, events: [event], isModifier }, window);
    else if (home.losesKeyUps && event.metaKey) event.stopImmediatePropagation();
  }

  let ofButton: Event[] = [];
  function onMouse(event: MouseEvent): void {
    const { type, button, buttons, isTrusted, clientX, clientY } = event;
    if (!isTrusted) return;
    const offset = frameElement?.getBoundingClientRect();
    home.pointer = { x: clientX + (offset?.x ?? 0), y: clientY + (offset?.y ?? 0) };
    // A button that goes down while another is down comes as a move.
    const goesDown = type === "pointerdown" || (type === "pointermove" && buttons & ([1, 4, 2, 8, 16][button] ?? 0));
    if (type === "mousedown") ofButton.push(event);
    else if (goesDown) home.hear({ type: "keydown", code: "Mouse", events: (ofButton = [event]) }, window);
    else if (type === "wheel") home.hear({ type: "keydown", code: "Wheel", events: [event] }, window);
  }

  function listen(): void {
    const options = { capture: true, passive: true };
    for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, options);
    for (const type of ["pointerdown", "pointermove", "mousedown", "wheel"] as const)
      addEventListener(type, onMouse, options);
  }
  listen();
  // `document.write` and `page.setContent` drop every listener.
  new MutationObserver(listen).observe(document, { childList: true });
}
