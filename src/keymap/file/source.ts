/** In bytes, or in characters when the file is given as text. */
const MAX_FILE_SIZE = 16 * 1024 * 1024;

export interface Source {
  text: string;
  /** Why the text cannot be used, and where. */
  problem?: { message: string; offset: number };
}

/** The one place where bytes become text. */
export function decodeSource(source: string | Uint8Array): Source {
  const bytes = toBytes(source);
  if (!bytes && typeof source !== "string") {
    return refuse("expected a file's text or bytes; an object that is already parsed goes to defineKeymap");
  }
  if ((bytes ?? source).length > MAX_FILE_SIZE) return refuse(`the file is larger than ${MAX_FILE_SIZE / 2 ** 20} MiB`);

  const decoded = bytes ? decodeBytes(bytes) : { text: (source as string).replace(/^\ufeff+/, "") };
  const offset = decoded.text.indexOf("\0");
  if (decoded.problem || offset < 0) return decoded;
  const message = "NUL characters: the file is binary, UTF-32, or UTF-16 that was read as UTF-8; save it as UTF-8";
  return { text: decoded.text, problem: { message, offset } };
}

function refuse(message: string): Source {
  return { text: "", problem: { message, offset: 0 } };
}

function toBytes(source: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
}

function decodeBytes(bytes: Uint8Array): Source {
  const encoding = encodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, "") };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const message = "these bytes are neither UTF-8 nor UTF-16; save the file with the UTF-8 encoding";
    return { text, problem: { message, offset: Math.max(text.indexOf("\ufffd"), 0) } };
  }
}

/** JSON starts with ASCII, so UTF-16 without a byte-order mark shows by a zero in its first two bytes. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
