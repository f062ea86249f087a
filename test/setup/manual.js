import { readFileSync } from "node:fs";

/** The code block of a page whose first line is `// <title>` or `<!-- <title> -->`, without that line. */
export function blockOf(page, title) {
  const blocks = readFileSync(`docs/${page}`, "utf8").matchAll(
    /^```\w+\n(?:\/\/|<!--) ([^\n]*?)(?: -->)?\n(.*?)^```/gms,
  );
  const block = [...blocks].find(([, firstLine]) => firstLine === title);
  if (!block) throw new Error(`docs/${page} has no block "${title}"`);
  return block[2];
}
