// The process that the resolver starts. It writes a keymap's module to descriptor 3, or its errors to stderr.
import { createWriteStream } from "node:fs";
import { compile, failureOf } from "../../build/compile.ts";
import { commonJsModule } from "../../build/emit.ts";

const compiled = await compile(process.argv[2] ?? "");
const failure = failureOf(compiled);
// A TypeScript keymap may have left a timer running.
const exit = (): never => process.exit();
if (failure) process.stderr.write(`${failure.message}\n${failure.frame}`, exit);
else createWriteStream("", { fd: 3 }).end(commonJsModule(compiled.keymap), exit);
