type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Letter = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;
type Digit = CharactersOf<"0123456789">;

type CommonKey =
  | Letter
  | Digit
  | `Arrow${"Up" | "Down" | "Left" | "Right"}`
  | `Page${"Up" | "Down"}`
  | `F${Exclude<Digit, "0"> | 10 | 11 | 12}`
  | ("Enter" | "Escape" | "Tab" | "Space" | "Backspace" | "Delete" | "Insert" | "Home" | "End" | "Plus");

type Position = `Key${Uppercase<Letter>}` | `Digit${Digit}` | `Numpad${Digit}`;

type PointerKey =
  `Mouse${"Left" | "Middle" | "Right" | "Back" | "Forward"}` | `Wheel${"" | "Up" | "Down" | "Left" | "Right"}`;

type CommonModifiers = "$mod" | "$mod+Shift" | "$mod+Alt" | "Control" | "Alt" | "Shift" | "Meta";

/** What an editor offers where a key string goes. */
export type SuggestedKey = CommonKey | Position | PointerKey | `${CommonModifiers}+${CommonKey | PointerKey}`;

/** A key, chord, sequence or pattern: `"Enter"`, `"$mod+k"`, `"g i"`, `"$mod+([0-9])"`. */
export type KeyString = SuggestedKey | (string & {});
