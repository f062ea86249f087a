import { heldModifiers, isPlain, possibleReadings, type Reading } from "./read.ts";

interface Memo {
  readings: readonly Reading[];
  isPlain: boolean;
  code: string;
  keyCode: number;
}

/** By modifiers, and then by `event.key`. */
let memos: Map<string, Memo>[] = [];

let withPosition = false;

/** Positions are left out until one is bound, which spares most apps reading `event.code`. */
export function includePositions(): void {
  if (!withPosition) memos = [];
  withPosition = true;
}

/** The keystroke's possible readings. For a key that was pressed before, this allocates nothing. */
export function recallReadings(event: KeyboardEvent): readonly Reading[] {
  const { key } = event;
  const held = heldModifiers(event);
  const byKey = (memos[held] ??= new Map());
  const memo = byKey.get(key);
  if (memo && stillHolds(memo, event)) return memo.readings;

  const readings = possibleReadings(event, held, withPosition);
  byKey.set(key, { readings, isPlain: !key || isPlain(key, held), code: event.code, keyCode: event.keyCode });
  return readings;
}

/** Two keys may type the same character, and the person may have switched layouts. */
function stillHolds(memo: Memo, event: KeyboardEvent): boolean {
  if (memo.isPlain) return !withPosition || memo.code === event.code;
  return memo.code === event.code && memo.keyCode === event.keyCode;
}
