/** A wheel reports about 100 or 120 pixels for a notch, and on some Linux desktops 53. A trackpad reports a few at a time. */
const NOTCH = 110;
const SMALLEST_NOTCH = 50;
const TRACKPAD_NOTCH = 100;

/** A Mac's wheel reports multiples of this, and just one when it is turned slowly. */
const MAC_NOTCH = 4.000244140625;

let sum = 0;
let lastDirection: string | undefined;

/** How many notches an event completes. Small steps add up while they go one way. */
export function notchesIn({ deltaMode, deltaX, deltaY }: WheelEvent, direction: string | undefined): number {
  const size = Math.max(Math.abs(deltaX), Math.abs(deltaY));
  const isWhole = deltaMode || size >= SMALLEST_NOTCH || size % MAC_NOTCH === 0;
  sum = isWhole ? 0 : size + (direction === lastDirection ? sum : 0);
  lastDirection = direction;
  if (isWhole) return Math.round(size / NOTCH) || 1;
  if (sum < TRACKPAD_NOTCH) return 0;
  sum -= TRACKPAD_NOTCH;
  return 1;
}
