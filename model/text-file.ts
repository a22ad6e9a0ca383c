import { isUtf8 } from "node:buffer";
import { InputError } from "./errors.js";
import { readBytes } from "./files.js";

export const KILOBYTE = 1024;

/** Text copied from a web page has these where YAML needs a space. */
const NO_BREAK_SPACES = /[\u00a0\u202f]/g;

export const isArchive = (bytes: Buffer): boolean => bytes.toString("latin1", 0, 4) === "PK\x03\x04";

export const readText = (file: string, maxBytes: number): string => decodeText(readBytes(file, maxBytes), file);

/** Reads UTF-8, UTF-16 or Windows-1252 text, with its line ends made `\n`. */
export function decodeText(bytes: Buffer, file: string): string {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  if (isArchive(bytes)) throw refuse("is a workbook or archive, not text");
  const text = decode(bytes, file);
  if (text.includes("\0")) throw refuse("is not a text file in UTF-8, UTF-16 or Windows-1252");
  // Some Windows programs end a file with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(NO_BREAK_SPACES, " ");
}

function decode(bytes: Buffer, file: string): string {
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Western text has its accents one or two at a time; other code pages give runs of high bytes.
  const foreign = (line: Buffer): boolean => !isUtf8(line) && /[\x80-\xff]{3}/.test(line.toString("latin1"));
  // Line by line, so that one line pasted from elsewhere does not spoil a UTF-8 file.
  const lines = bytes
    .toString("latin1")
    .split("\n")
    .map((line) => Buffer.from(line, "latin1"));
  if (lines.some(foreign))
    process.emitWarning(`${file} was read as Windows-1252; if its names look wrong, save it as UTF-8`);
  const [utf8, western] = [new TextDecoder(), new TextDecoder("windows-1252")];
  // Streaming avoids a fast path of some Node releases that reads 0x80 to 0x9f as Latin-1.
  return lines.map((line) => (isUtf8(line) ? utf8.decode(line) : western.decode(line, { stream: true }))).join("\n");
}
