// The thread that `runNatively` starts.
import * as nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { FUNCTION_MARK, type Outcome, replaceDeep } from "./native.ts";

const HOOKS = `let port;
export const initialize = (given) => void (port = given);
export const load = (url, context, next) => (port.postMessage(url), next(url, context));`;

const { port1: heard, port2: told } = new MessageChannel();
nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: told, transferList: [told] });

const outcome: Outcome = { files: [], readsEnvironment: false };
process.env = new Proxy(process.env, {
  get(variables, name) {
    // Node's own loader reads this one.
    outcome.readsEnvironment ||= name !== "WATCH_REPORT_DEPENDENCIES";
    return Reflect.get(variables, name);
  },
});

try {
  const exported = Object.entries(await import(pathToFileURL(workerData).href));
  const keymaps = exported.filter(([name, value]) => name === "default" || Object(value).compiled === true);
  const mark = (value: unknown): unknown => (typeof value === "function" ? FUNCTION_MARK : value);
  outcome.exported = structuredClone(replaceDeep(Object.fromEntries(keymaps), mark)) as Outcome["exported"];
} catch (error) {
  const { name, message = String(error), stack, code, issues } = Object(error);
  outcome.error = { name, message, stack, code, issues };
}

for (let url = receiveMessageOnPort(heard); url; url = receiveMessageOnPort(heard)) {
  if (url.message.startsWith("file:")) outcome.files.push(fileURLToPath(url.message));
}
outcome.files.push(...Object.keys(nodeModule.createRequire(workerData).cache));
parentPort?.postMessage(outcome);
