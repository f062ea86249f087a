// Sets a page or a context up for the kit, and passes on what its pages report.
import type { BrowserContext, Page, TestInfo } from "@playwright/test";
import type { Layout } from "../keyboard/layout.ts";
import { pretendKeyboard } from "../navigator.ts";
import { COVERAGE_ATTACHMENT, type EventReport, NAMES, type Report } from "../protocol.ts";
import { installCollector } from "./collector.ts";

type Listener = (reports: readonly EventReport[]) => void;

const listeners = new WeakMap<Page, Set<Listener>>();

/** `currentTest` throws outside a test, where coverage has nowhere to go. */
export async function prepare(
  scope: Page | BrowserContext,
  layout: Layout,
  losesKeyUps: boolean,
  currentTest: () => TestInfo,
): Promise<string> {
  function onReport({ page }: { page: Page }, report: Report): void {
    if ("events" in report) for (const listener of listeners.get(page) ?? []) listener(report.events);
    else
      currentTest().attachments.push({
        name: COVERAGE_ATTACHMENT,
        contentType: "application/json",
        body: Buffer.from(JSON.stringify(report.coverage)),
      });
  }
  await scope.exposeBinding(NAMES.report, onReport).catch((error: Error) => {
    // The fixture, or an earlier `createKeys`, has done it.
    if (!error.message.includes("already registered")) throw error;
  });

  const { platform, map } = layout;
  const script = `(${pretendKeyboard})(${JSON.stringify({ platform, map })});
    (${installCollector})(${JSON.stringify({ names: NAMES, losesKeyUps })});`;
  await scope.addInitScript(script);
  return script;
}

/** Returns a function that stops it. */
export function watchReports(page: Page, listener: Listener): () => void {
  const own = listeners.get(page) ?? new Set();
  listeners.set(page, own.add(listener));
  return () => void own.delete(listener);
}
