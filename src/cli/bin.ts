#!/usr/bin/env node
import { main } from "./main.ts";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const { status, output = "", errors = "" } = await main(process.argv.slice(2));
process.stderr.write(errors);
// A TypeScript keymap may have left a timer running.
process.stdout.write(output, () => process.exit(status));
