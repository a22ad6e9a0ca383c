import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { InputError } from "./errors.js";
import { readBytes } from "./files.js";

export const KILOBYTE = 1024;

/** Text copied from a web page has these where YAML needs a space. */
const NO_BREAK_SPACES = /[\u00a0\u202f]/g;

export const beginsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, k) => bytes[k] === byte);

export const isArchive = (bytes: Uint8Array): boolean => beginsWith(bytes, 0x50, 0x4b, 3, 4);

/** For a file without a byte-order mark. Statistical detectors take a short table in Windows-1252 for 1250. */
function unmarkedEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0 || bytes[1] === 0) return bytes[0] === 0 ? "utf-16be" : "utf-16le";
  const beyondAscii = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return 2 * beyondAscii.filter((character) => character === "\ufffd").length > beyondAscii.length
    ? "windows-1252"
    : "utf-8";
}

export const decode = (bytes: Uint8Array): string => legacyHookDecode(bytes, unmarkedEncoding(bytes));

export const readText = (file: string, maxBytes: number): string => decodeText(readBytes(file, maxBytes), file);

/** Reads UTF-8, UTF-16 or Windows-1252 text, with its line ends made `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  if (isArchive(bytes)) throw refuse("is a workbook or archive, not text");
  const text = decode(bytes);
  if (text.includes("\0")) throw refuse("is not a text file in UTF-8, UTF-16 or Windows-1252");
  // Western text has its accents one or two at a time; other code pages give runs of them.
  if (/[\xc0-\xff\ufffd]{3}/.test(text)) {
    globalThis.process?.emitWarning?.(`${file} may be in another code page; if its names look wrong, save it as UTF-8`);
  }
  // Some Windows programs end a file with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(NO_BREAK_SPACES, " ");
}
