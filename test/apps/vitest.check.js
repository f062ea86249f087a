// Vitest 5, which needs a newer Node. test/toolchain/runners.test.js has Vitest 4.
import { test } from "vitest";
import { pack } from "../setup/pack.js";
import { expectEachRunToHaveCurrentKeys, KEYMAP_IMPORTS } from "../setup/vitest-cache.js";
import "./support/project.js";

const app = pack().installApp({}, ["vitest@5.1.2", "vite@8.4.4", "jiti@2.7.0"]);

test.for(KEYMAP_IMPORTS)("each run has the current keys of %s", (imported) =>
  expectEachRunToHaveCurrentKeys(app, imported, {}),
);
