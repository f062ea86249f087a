import type { Frame, Page } from "@playwright/test";
import { bitOf } from "../keyboard/chords.ts";
import type { Layout } from "../keyboard/layout.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import { type Driver, NEEDS_EXPOSE, type Outcome } from "../keys.ts";
import { type Collector, type EventReport, type Exposed, NAMES } from "../protocol.ts";
import { inputFor } from "./input.ts";
import { watchReports } from "./reports.ts";

/** A key that the browser keeps for itself, as the open list of a `<select>` does, is never reported. */
const PATIENCE_MILLISECONDS = 1000;

export function driverFor(page: Page, layout: Layout): Driver {
  const input = inputFor(page, layout);

  async function play(strokes: readonly Stroke[]): Promise<void> {
    const wasOpen = !page.isClosed();
    try {
      for (const stroke of strokes) await input.send(stroke);
    } catch (error) {
      // A key may close its own popup.
      if (!wasOpen || !/closed/.test(`${error}`)) throw error;
    }
  }

  /** The page reports on a key by itself, since the key may take the page away. Its modifiers' come along. */
  async function sendKey(strokes: readonly Stroke[], { code }: Stroke): Promise<readonly EventReport[]> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let finish: (reports: readonly EventReport[]) => void = () => {};
    const reported = new Promise<readonly EventReport[]>((resolve) => (finish = resolve));
    const stop = watchReports(page, (reports) => {
      const end = reports.findLastIndex(
        (report) => report.type === "keydown" && report.code === code.replace(/^(Mouse|Wheel).*/, "$1"),
      );
      if (end >= 0) finish(reports.slice(0, end + 1));
    });
    try {
      await play(strokes);
      timer = setTimeout(finish, PATIENCE_MILLISECONDS, []);
      return (await reported).slice(-strokes.filter(({ type }) => type === "keydown").length);
    } finally {
      clearTimeout(timer);
      stop();
    }
  }

  /** A modifier may run a binding when it goes down, or, as in `Shift Shift`, when it comes up. */
  async function sendModifiers(strokes: readonly Stroke[]): Promise<readonly EventReport[]> {
    await play(strokes);
    const count = strokes.filter(bitOf).length;
    if (!count) return [];
    const lists = await Promise.all(
      framesOf(page).map((frame) => frame.evaluate(takeReports, NAMES.collector).catch(() => [])),
    );
    return lists
      .flat()
      .sort((a, b) => a.time - b.time)
      .slice(-count);
  }

  async function send(strokes: readonly Stroke[]): Promise<Outcome> {
    const own = strokes.findLast(({ type }) => type === "keydown");
    const reports = await (own && !bitOf(own) ? sendKey(strokes, own) : sendModifiers(strokes));
    const isExposed = reports.length ? reports.some(({ ran }) => ran) : own && (await askPage("").catch(() => false));
    return {
      ran: isExposed ? reports.flatMap(({ ran = [] }) => ran) : undefined,
      prevented: !!reports.findLast(({ type }) => type === "keydown")?.prevented,
    };
  }

  /** The keys of a command in the first frame that has any. Nothing, if no frame has `expose`. */
  async function askPage(command: unknown): Promise<string[] | undefined> {
    let found: string[] | undefined;
    for (const frame of framesOf(page)) {
      if (!found?.length) found = (await frame.evaluate(keysInPage, [NAMES.exposed, command] as const)) ?? found;
    }
    return found;
  }

  return {
    refusalOf: input.refusalOf,
    send,
    async keysFor(command) {
      const keys = await askPage(command);
      if (!keys) throw new Error(`keyfold: pressCommand ${NEEDS_EXPOSE}`);
      return keys;
    },
  };
}

/** A lazy frame that has not loaded would never answer. */
export function framesOf(page: Page): Frame[] {
  return page.frames().filter((frame) => frame === page.mainFrame() || frame.url());
}

function takeReports(name: string): EventReport[] {
  return (Reflect.get(window, name) as Collector | undefined)?.take() ?? [];
}

/** A popup may be run by the page that opened it. */
function keysInPage([name, command]: readonly [string, unknown]): string[] | undefined {
  try {
    return ((Reflect.get(window, name) ?? window.opener?.[name]) as Exposed | undefined)?.keysFor(command);
  } catch (error) {
    if ((error as Error).name === "SecurityError") return undefined;
    throw error;
  }
}
