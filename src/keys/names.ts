import { MODIFIER_BITS } from "./modifiers.ts";
import { BUTTONS, WHEELS } from "./pointer.ts";
import { PUNCTUATION_CODES } from "./us-layout.ts";

const family = (prefix: string, members: string): string[] => members.split(" ").map((member) => prefix + member);
const series = (length: number, member: (index: number) => string): string[] =>
  Array.from({ length }, (_, index) => member(index));

/** Values of `event.key`. */
const NAMED_KEYS = [
  ...family("", "Enter Tab Space Escape Backspace Delete Insert Home End PageUp PageDown ContextMenu Pause"),
  ...MODIFIER_BITS.keys(),
  ...family("", "AltGraph CapsLock NumLock ScrollLock PrintScreen"),
  ...family("", "Clear Help Copy Cut Paste Undo Redo Find Select Play ZoomIn ZoomOut GoBack GoHome"),
  ...family("Arrow", "Up Down Left Right"),
  ...family("Browser", "Back Forward Home Refresh Search Stop Favorites"),
  ...family("Launch", "Mail MediaPlayer Application1 Application2"),
  ...series(24, (index) => `F${index + 1}`),

  // Media keys.
  ...family("Media", "Play Pause PlayPause Stop TrackNext TrackPrevious FastForward Rewind Record Close"),
  ...family("Media", "Apps AudioTrack Last SkipBackward SkipForward StepBackward StepForward TopMenu"),
  ...family("Audio", "VolumeUp VolumeDown VolumeMute BalanceLeft BalanceRight FaderFront FaderRear SurroundModeNext"),
  ...family("Audio", "BassBoostDown BassBoostToggle BassBoostUp TrebleDown TrebleUp"),
  ...family("Microphone", "Toggle VolumeUp VolumeDown VolumeMute"),
  ...family("", "Close New Open Print Save SpellCheck MailForward MailReply MailSend Key11 Key12"),

  // A remote control's.
  ...family("", "ChannelUp ChannelDown Exit Info Link Lock Settings Subtitle Teletext Dimmer DisplaySwap DVR Wink"),
  ...family("", "Guide GuideNextDay GuidePreviousDay InstantReplay ListProgram LiveContent OnDemand Pairing"),
  ...family(
    "",
    "NextFavoriteChannel NextUserProfile RcLowBattery RecordSpeedNext RfBypass ScreenModeNext VideoModeNext",
  ),
  ...family("", "ClosedCaptionToggle RandomToggle ScanChannelsToggle SplitScreenToggle ZoomToggle"),
  ...family("", "AVRInput AVRPower STBInput STBPower TV"),
  ...family("ColorF", "0Red 1Green 2Yellow 3Blue 4Grey 5Brown"),
  ...family("Favorite", "Clear Recall Store").flatMap((name) => family(name, "0 1 2 3")),
  ...family("Navigate", "In Out Next Previous"),
  ...family("PinP", "Up Down Move Toggle"),
  ...family("PlaySpeed", "Up Down Reset"),
  ...family("TV", "3DMode AntennaCable AudioDescription AudioDescriptionMixDown AudioDescriptionMixUp ContentsMenu"),
  ...family("TV", "DataService Input MediaContext Network NumberEntry Power RadioService Timer"),
  ...family("TV", "Satellite SatelliteBS SatelliteCS SatelliteToggle TerrestrialAnalog TerrestrialDigital"),
  ...family("TVInput", "Component1 Component2 Composite1 Composite2 HDMI1 HDMI2 HDMI3 HDMI4 VGA1"),

  // Language keys.
  ...family("", "Convert NonConvert AllCandidates NextCandidate PreviousCandidate SingleCandidate Alphanumeric"),
  ...family("", "CodeInput Compose ModeChange FinalMode HangulMode HanjaMode JunjaMode KanaMode KanjiMode"),
  ...family("", "Eisu Hankaku Hiragana HiraganaKatakana Katakana Romaji Zenkaku ZenkakuHankaku"),
  ...family("Group", "First Last Next Previous"),
];

/** VS Code's names for Windows key codes, and what `oemKeyOf` calls each. */
export const OEM_KEYS = {
  oem_1: "Oem;",
  oem_2: "Oem/",
  oem_3: "Oem`",
  oem_4: "Oem[",
  oem_5: "Oem\\",
  oem_6: "Oem]",
  oem_7: "Oem'",
  oem_8: "Oem223",
  oem_102: "Oem226",
  oem_plus: "Oem=",
  oem_comma: "Oem,",
  oem_minus: "Oem-",
  oem_period: "Oem.",
};

/** Values of `event.code`. */
export const POSITIONS = [
  ...PUNCTUATION_CODES,
  ...series(26, (index) => `Key${String.fromCharCode(65 + index)}`),
  ...series(10, (index) => `Digit${index}`),
  ...series(10, (index) => `Numpad${index}`),
  ...family("Numpad", "Add Subtract Multiply Divide Decimal Comma Equal Enter"),
  ...family("Intl", "Backslash Ro Yen"),
  ...family("Lang", "1 2 3 4 5"),
  ...Object.values(OEM_KEYS),
  ...[...MODIFIER_BITS.keys()].flatMap((modifier) => family(modifier, "Left Right")),
];

const ALIASES = {
  ctrl: "Control",
  option: "Alt",
  opt: "Alt",
  cmd: "Meta",
  command: "Meta",
  win: "Meta",
  super: "Meta",
  esc: "Escape",
  return: "Enter",
  del: "Delete",
  ins: "Insert",
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  plus: "+",
  // The rest are VS Code's.
  pausebreak: "Pause",
  launchapp2: "LaunchApplication2",
  numpadseparator: "NumpadComma",
  abntc1: "IntlRo",
  abntc2: "NumpadComma",
};

/** Every accepted spelling, in lower case and without underscores, and the name that it means. */
export const KEY_NAMES: ReadonlyMap<string, string> = new Map([
  ...[...NAMED_KEYS, ...POSITIONS, ...BUTTONS, ...WHEELS].map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({ ...ALIASES, ...OEM_KEYS }).map(([alias, name]) => [alias.replace("_", ""), name] as const),
]);
