import { readFileSync } from "node:fs";

/** Vite's watcher drops a change that comes within 50 ms of the one before, as a formatter's does after a save. */
const DEAF_MILLISECONDS = 50;

/** Call it when a change is reported. Calls back if the file has changed again by the time that the watcher listens. */
export function catchUnreportedSave(file: string, report: () => void): void {
  const reported = textOf(file);
  const check = (): void => {
    if (textOf(file) !== reported) report();
  };
  setTimeout(check, DEAF_MILLISECONDS + 10).unref();
}

function textOf(file: string): string | undefined {
  try {
    return readFileSync(file, "latin1");
  } catch {
    // That it is gone is reported as a removal.
    return undefined;
  }
}
