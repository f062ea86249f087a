import type { FullResult, Reporter, TestCase, TestResult } from "@playwright/test/reporter";
import { groupBy } from "../../keymap/group-by.ts";
import { COVERAGE_ATTACHMENT, type CoveredBinding } from "../protocol.ts";

interface Options {
  /** The percentage of bindings that must have run. Below it, the run fails. */
  threshold?: number;
  /** The names of the keymaps to count. Default: all. One of these that no page binds fails a threshold. */
  keymaps?: readonly string[];
}

/**
 * Lists the bindings that were bound and never ran. The app must import `keyfold/testing/expose`.
 *
 * @example
 * export default { reporter: [["list"], ["keyfold/playwright/coverage", { threshold: 100 }]] };
 */
export default class KeyCoverage implements Reporter {
  #options: Options;
  #bindings = new Map<string, CoveredBinding>();
  #hasTests = false;

  constructor({ threshold, keymaps }: Options = {}) {
    if (threshold !== undefined && !(typeof threshold === "number" && threshold >= 0 && threshold <= 100))
      throw new TypeError(`keyfold: the threshold is a percentage from 0 to 100, got ${JSON.stringify(threshold)}`);
    this.#options = { threshold, keymaps };
  }

  /** So that Playwright still shows its own progress, where this is the only reporter. */
  printsToStdio(): boolean {
    return false;
  }

  onTestEnd(_test: TestCase, { attachments }: TestResult): void {
    this.#hasTests = true;
    const reports = attachments.filter(({ name }) => name === COVERAGE_ATTACHMENT);
    for (const binding of reports.flatMap(({ body }): CoveredBinding[] => JSON.parse(`${body}`))) {
      if (this.#options.keymaps?.includes(binding.keymap) === false) continue;
      // A binding is the same one when a person has given it another key.
      const id = JSON.stringify([binding.keymap, binding.path, binding.command]);
      const known = this.#bindings.get(id) ?? binding;
      this.#bindings.set(id, { ...known, hasRun: known.hasRun || binding.hasRun });
    }
  }

  async onEnd({ status }: FullResult): Promise<{ status: FullResult["status"] } | undefined> {
    if (!this.#hasTests) return undefined;
    const { threshold = 0, keymaps = [] } = this.#options;
    const all = [...this.#bindings.values()];
    const missed = all.filter(({ hasRun }) => !hasRun);
    const unseen = keymaps.filter((name) => all.every(({ keymap }) => keymap !== name));
    const percentage = all.length ? ((all.length - missed.length) / all.length) * 100 : 0;
    const hasFailed = percentage < threshold || (threshold > 0 && unseen.length > 0);

    const lines = [
      all.length
        ? `keyfold: ${all.length - missed.length} of ${all.length} bindings ran (${Math.floor(percentage)}%).`
        : 'keyfold: no page reported a binding. The app must import "keyfold/testing/expose", and the tests "keyfold/playwright".',
      ...listOf(missed),
      ...unseen.map((name) => `  No page bound the keymap "${name}".`),
      ...(hasFailed ? [`keyfold: the threshold of ${threshold}% is not met.`] : []),
    ];
    console.log(`\n${lines.join("\n")}`);
    return hasFailed && status === "passed" ? { status: "failed" } : undefined;
  }
}

function listOf(missed: readonly CoveredBinding[]): string[] {
  const byPlace = (a: CoveredBinding, b: CoveredBinding): number =>
    a.keymap.localeCompare(b.keymap) || a.path.localeCompare(b.path, "en", { numeric: true });
  return [...groupBy([...missed].sort(byPlace), ({ keymap }) => keymap)].flatMap(([keymap, bindings]) => [
    `  Never ran in ${keymap ? `"${keymap}"` : "keymaps with no name"}:`,
    ...bindings.map(({ command, keys }) => `    ${command || "(no command)"}  ${keys.join(", ")}`),
  ]);
}
