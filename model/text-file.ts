import { isUtf8 } from "node:buffer";
import { isomorphicDecode, isomorphicEncode, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import chardet from "chardet";
import { InputError } from "./errors.js";
import { readBytes } from "./files.js";

export const KILOBYTE = 1024;

/** Text copied from a web page has these where YAML needs a space. */
const NO_BREAK_SPACES = /[\u00a0\u202f]/g;

export const beginsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, k) => bytes[k] === byte);

export const isArchive = (bytes: Uint8Array): boolean => beginsWith(bytes, 0x50, 0x4b, 3, 4);

/** Line by line, so that one pasted from elsewhere does not spoil a UTF-8 file. */
function decode(bytes: Uint8Array): string {
  // Only the verdict on UTF-16 is sure: chardet takes a short table in Windows-1252 for Turkish or Czech.
  const encoding = chardet.detect(bytes.subarray(0, KILOBYTE));
  if (encoding?.startsWith("UTF-16")) return legacyHookDecode(bytes, encoding);
  const lines = isUtf8(bytes) ? [bytes] : isomorphicDecode(bytes).split(/^/m).map(isomorphicEncode);
  return lines.map((line) => legacyHookDecode(line, isUtf8(line) ? "utf-8" : "windows-1252")).join("");
}

export const readText = (file: string, maxBytes: number): string => decodeText(readBytes(file, maxBytes), file);

/** Reads UTF-8, UTF-16 or Windows-1252 text, with its line ends made `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  if (isArchive(bytes)) throw refuse("is a workbook or archive, not text");
  const text = decode(bytes);
  if (text.includes("\0")) throw refuse("is not a text file in UTF-8, UTF-16 or Windows-1252");
  // Western text has its accents one or two at a time; other code pages give runs of them.
  if (/[\xc0-\xff]{3}|\ufffd/.test(text)) {
    globalThis.process?.emitWarning?.(`${file} may be in another code page; if its names look wrong, save it as UTF-8`);
  }
  // Some Windows programs end a file with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(NO_BREAK_SPACES, " ");
}
