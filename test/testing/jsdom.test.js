// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test } from "vitest";

Object.assign(globalThis, { afterEach, beforeEach, expect, test });
await import("./in-simulated-dom.js");
