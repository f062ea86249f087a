// Our fixtures with those of the kit. The specs of the engine do without it, since it puts a listener in each page.
import { mergeTests } from "@playwright/test";
import { test as kit } from "keyfold/playwright";
import { test as own } from "./test.js";

export * from "./test.js";
export const test = mergeTests(own, kit);
