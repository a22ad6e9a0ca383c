// The XML parts of an .xlsx file.
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { InputError } from "../errors.js";

/** A worksheet of 50,000 rows by 25 columns is about this large. */
const UNPACKED_LIMIT_MB = 64;
/** How many characters are parsed at a time. */
const CHUNK = 65_536;

export interface XmlElement {
  /** Without its namespace prefix, as are the attributes. */
  name: string;
  parent: XmlElement | undefined;
  attributes: Record<string, string>;
  text: string;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export class Archive {
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {}

  refuse(cause: string): InputError {
    return new InputError({ file: this.file, field: "", cause });
  }

  /** Calls `visit` as each element of a part ends. A part that is not there has none. Stops early once `isDone`. */
  walk(part: string, visit: (element: XmlElement) => void, isDone = (): boolean => false): void {
    const parser = new SaxesParser();
    let open: XmlElement | undefined;
    const addText = (text: string): void => {
      if (open) open.text += text;
    };
    parser.on("opentag", (tag) => {
      const attributes: XmlElement["attributes"] = {};
      for (const name in tag.attributes) attributes[local(name)] = tag.attributes[name];
      open = { name: local(tag.name), parent: open, attributes, text: "" };
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("closetag", () => {
      if (open) visit(open);
      open = open?.parent;
    });
    parser.on("error", (error) => {
      throw this.refuse(`is a damaged workbook: ${part}:${error.message}`);
    });
    const content = this.unpack(part);
    if (!content) return;
    const text = legacyHookDecode(content);
    for (let at = 0; at < text.length; at += CHUNK) {
      if (isDone()) return;
      parser.write(text.slice(at, at + CHUNK));
    }
    parser.close();
  }

  private unpack(part: string): Uint8Array | undefined {
    try {
      const files = unzipSync(this.bytes, {
        filter: ({ name, size, originalSize }) => {
          if (name.replaceAll("\\", "/").toLowerCase() !== part.toLowerCase()) return false;
          this.unpacked += Math.max(size, originalSize);
          if (this.unpacked <= UNPACKED_LIMIT_MB * 2 ** 20) return true;
          throw this.refuse(
            `unpacks to more than the limit of ${UNPACKED_LIMIT_MB} MB; save the table's sheet on its own`,
          );
        },
      });
      return Object.values(files)[0];
    } catch (error) {
      throw error instanceof InputError
        ? error
        : this.refuse("is a damaged workbook; save it as CSV, or again as .xlsx");
    }
  }
}
