/** The positions that have a cap of their own, but no place in the US layout's main block. */
export const OTHER_CAPS: Record<string, string> = {
  NumpadAdd: "+",
  NumpadSubtract: "-",
  NumpadMultiply: "*",
  NumpadDivide: "/",
  NumpadDecimal: ".",
  NumpadComma: ",",
  NumpadEqual: "=",
  Oem223: "`",
  Oem226: "<",
  IntlBackslash: "<",
  IntlRo: "ろ",
  IntlYen: "¥",
};
