import type { Invocation, Keymap } from "./keymap.ts";

/**
 * Name the app's keymaps here, and `runCommand`, `keysFor`, `useShortcut` and the listings know their commands.
 *
 * @example
 * declare module "keyfold" {
 *   interface Register {
 *     keymaps: typeof app | typeof list;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it in
export interface Register {}

type Registered = Register extends { keymaps: infer Keymaps extends Keymap }
  ? NonNullable<Keymaps["invocations"]>
  : Invocation;

/** The name of each registered command, or else any. */
export type KnownName = Registered["command"];

/** All the `args` that these commands are bound with. */
export type ArgsOf<Name extends string, Each = Registered> = Each extends Invocation
  ? [Name & Each["command"]] extends [never]
    ? never
    : Each["args"]
  : never;

/** Each registered command with its `args`, or else any. */
export type KnownCommand = WithOptionalArgs<Registered>;

type WithOptionalArgs<Each> = Each extends Invocation
  ? string extends Each["command"]
    ? { command: string; args?: unknown }
    : { command: Each["command"]; args?: Each["args"] }
  : never;

/** The same as a listing gives it, where a command that has `args` always has them. */
export type ListedInvocation = string extends Registered["command"] ? KnownCommand : Registered;
