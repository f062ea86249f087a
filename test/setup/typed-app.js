// What must hold in any app whose build script follows the manual.
import { expect } from "vitest";

export const keysWith = ({ key = "j", command = "next", when = "open" } = {}) =>
  JSON.stringify([{ key, command, when }]);

/** The app binds `file`, with a handler `next` and a context that has `open`. It has no types yet. */
export function expectTyposToFailTheBuild(app, file) {
  function buildWith(changes) {
    app.write(file, keysWith(changes));
    const { status, stdout, stderr } = app.run("npm", "run", "build");
    return status === 0 ? "passes" : stdout + stderr;
  }
  expect(buildWith()).toBe("passes");
  expect(buildWith({ command: "nxet" })).toMatch(/TS\d+.*nxet|Type error.*nxet/s);
  expect(buildWith({ when: "opne" })).toMatch(/TS\d+.*opne|Type error.*opne/s);
  expect(buildWith()).toBe("passes");
}
