// The binary file that holds a mesh, a step's fields or a checkpoint. It runs in a browser too: no Node imports.
// Layout: "PUNCHFE\0", uint32 version, uint32 header length, a JSON header, then each array on an 8-byte boundary.
import Adler from "adler-32";
import { InputError } from "../../model/errors.js";

export const FORMAT_VERSION = 1;

const MAGIC = "PUNCHFE\0";
const PREFIX_BYTES = 16;
const VALUE_KEY = '"value":';
const ARRAY_TYPES = { u8: Uint8Array, i32: Int32Array, f32: Float32Array, f64: Float64Array } as const;

type ArrayType = keyof typeof ARRAY_TYPES;
type StoredArray = Uint8Array | Int32Array | Float32Array | Float64Array;
export type ContainerKind = "mesh" | "fields" | "checkpoint";

interface Header {
  kind: ContainerKind;
  /** Bytes of array data after the header. */
  bytes: number;
  /** Of the header from the key `"value"` on, and then the array data. Older files lack it. */
  adler32?: number;
  /** The stored value, with an `ArrayReference` in place of each typed array. */
  value: unknown;
}

interface ArrayReference {
  $array: ArrayType;
  offset: number;
  length: number;
}

const align = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** Adler-32 (RFC 1950) of the chunks laid end to end, without a sign. */
export const adler32 = (chunks: Uint8Array[]): number => chunks.reduce((sum, bytes) => Adler.buf(bytes, sum), 1) >>> 0;

export function unreadable(file: string, cause: string): InputError {
  return new InputError({ file, field: "", cause });
}

export function refuseUnknownVersion(version: unknown, file: string): void {
  if (version === FORMAT_VERSION) return;
  if (typeof version !== "number" || version < FORMAT_VERSION) throw unreadable(file, "is not a punchfe result file");
  throw unreadable(
    file,
    `has the newer format ${version}; this punchfe reads format ${FORMAT_VERSION}. Update punchfe`,
  );
}

function typeOfArray(array: ArrayBufferView): ArrayType {
  const type = (Object.keys(ARRAY_TYPES) as ArrayType[]).find((name) => array instanceof ARRAY_TYPES[name]);
  if (type === undefined) throw new Error(`A ${array.constructor.name} cannot be stored`);
  return type;
}

/** The pieces of the file, in order. They share memory with `value`, so that writing copies nothing. */
export function containerChunks(kind: ContainerKind, value: unknown): Uint8Array[] {
  const data: Uint8Array[] = [];
  let bytes = 0;
  const stored = JSON.stringify(value, (_key, item: unknown) => {
    if (!ArrayBuffer.isView(item)) return item;
    const reference: ArrayReference = {
      $array: typeOfArray(item),
      offset: bytes,
      length: (item as StoredArray).length,
    };
    data.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    data.push(new Uint8Array(align(item.byteLength) - item.byteLength));
    bytes += align(item.byteLength);
    return reference;
  });
  const encoded = new TextEncoder().encode(`${VALUE_KEY}${stored}}`);
  const checksum = adler32([encoded, ...data]);
  const start = new TextEncoder().encode(`{"kind":"${kind}","bytes":${bytes},"adler32":${checksum},`);
  const headerBytes = start.length + encoded.length;
  const head = new Uint8Array(align(PREFIX_BYTES + headerBytes));
  head.set(new TextEncoder().encode(MAGIC));
  new DataView(head.buffer).setUint32(8, FORMAT_VERSION, true);
  new DataView(head.buffer).setUint32(12, headerBytes, true);
  head.set(start, PREFIX_BYTES);
  head.set(encoded, PREFIX_BYTES + start.length);
  return [head, ...data];
}

/** The arrays of the result are views of `bytes` where its alignment allows. `file` names it in errors. */
export function decodeContainer<Value>(kind: ContainerKind, bytes: Uint8Array, file: string): Value {
  const cutShort = (): InputError => unreadable(file, `is truncated: it ends after ${bytes.length} bytes`);
  if (!MAGIC.startsWith(new TextDecoder().decode(bytes.subarray(0, 8)))) {
    throw unreadable(file, "is not a punchfe result file");
  }
  if (bytes.length < PREFIX_BYTES) throw cutShort();
  const aligned = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const prefix = new DataView(aligned.buffer, aligned.byteOffset);
  refuseUnknownVersion(prefix.getUint32(8, true), file);
  const headerEnd = PREFIX_BYTES + prefix.getUint32(12, true);
  if (bytes.length < align(headerEnd)) throw cutShort();

  const text = new TextDecoder().decode(aligned.subarray(PREFIX_BYTES, headerEnd));
  const data = aligned.subarray(align(headerEnd));
  let header: Header;
  try {
    header = JSON.parse(text, (_key, item: unknown) => (isReference(item) ? viewOf(data, item) : item));
  } catch (error) {
    throw error instanceof RangeError ? cutShort() : unreadable(file, "is damaged: its header cannot be read");
  }
  if (header.kind !== kind) throw unreadable(file, `is a ${header.kind} file, not a ${kind} file`);
  if (data.length < header.bytes) throw cutShort();
  const checked = [aligned.subarray(PREFIX_BYTES + text.indexOf(VALUE_KEY), headerEnd), data.subarray(0, header.bytes)];
  if (header.adler32 !== undefined && header.adler32 !== adler32(checked)) {
    throw unreadable(file, "is damaged: its checksum does not match");
  }
  return header.value as Value;
}

function isReference(item: unknown): item is ArrayReference {
  return typeof item === "object" && item !== null && "$array" in item;
}

function viewOf(data: Uint8Array, { $array, offset, length }: ArrayReference): StoredArray {
  const type = ARRAY_TYPES[$array];
  if (offset + length * type.BYTES_PER_ELEMENT > data.length) throw new RangeError("The array ends after the file");
  return new type(data.buffer as ArrayBuffer, data.byteOffset + offset, length);
}
