// A model in the part of an address after "#", which a browser sends to no server.
import { DOCUMENT_LIMITS } from "../../model/document.js";
import { InputError } from "../../model/errors.js";
import type { ModelFile } from "./model-text.js";

const LINK_VERSION = "1";

export async function linkTo({ name, text }: ModelFile): Promise<string> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const model = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: LINK_VERSION, name, model })}`;
}

/** Null if the address holds no model. */
export async function modelInLink(hash: string): Promise<ModelFile | null> {
  const parts = new URLSearchParams(hash.slice(1));
  const model = parts.get("model");
  if (model === null) return null;
  const refuse = (cause: string): InputError => new InputError({ field: "", cause: `The link ${cause}.` });
  if (parts.get("v") !== LINK_VERSION) throw refuse("was made by another release of punchfe");
  let bytes = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      bytes += chunk.length;
      if (bytes > DOCUMENT_LIMITS.bytes) throw new RangeError("too long");
      stream.enqueue(chunk);
    },
  });
  try {
    const deflated = Uint8Array.from(atob(model.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const inflated = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
    return { name: fileName(parts.get("name") ?? ""), text: await new Response(inflated).text() };
  } catch {
    const isTooLong = bytes > DOCUMENT_LIMITS.bytes;
    throw refuse(isTooLong ? `holds more than ${DOCUMENT_LIMITS.bytes / 1024} kB` : "is cut short or damaged");
  }
}

/** A name that is safe on a disk and in a command, and that ends in .yaml. */
export function fileName(given: string): string {
  const stem = given.replace(/\.(ya?ml|json)$/i, "").replace(/[^\p{L}\p{N}._-]+/gu, "-");
  return `${[...stem.replace(/^[-.]+|-+$/g, "")].slice(0, 80).join("") || "model"}.yaml`;
}
