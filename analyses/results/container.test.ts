import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { adler32, containerChunks, decodeContainer } from "./container.js";
import { parseSummary } from "./format.js";

const value = {
  text: "β",
  odd: Uint8Array.of(1, 2, 3),
  inner: { view: Float64Array.of(9, Math.PI, -0).subarray(1), none: new Int32Array(0), absent: null },
  last: Float32Array.of(1.5),
};
const bytes = new Uint8Array(Buffer.concat(containerChunks("fields", value)));

test("arrays come back exactly, wherever the bytes lie in memory", () => {
  const arrays = fc.record({ a: fc.uint8Array(), b: fc.float64Array(), c: fc.int32Array(), d: fc.float32Array() });
  const property = fc.property(arrays, fc.nat(8), (stored, shift) => {
    const shifted = new Uint8Array(Buffer.concat([new Uint8Array(shift), ...containerChunks("mesh", stored)]));
    expect(decodeContainer("mesh", shifted.subarray(shift), "f")).toEqual(stored);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
  expect(decodeContainer("fields", bytes, "f")).toEqual(value);
});

test("a file cut at any byte is reported as truncated", () => {
  for (let length = 0; length < bytes.length; length++) {
    expect(() => decodeContainer("fields", bytes.subarray(0, length), "a.bin")).toThrow("a.bin: is truncated");
  }
});

test("the checksum is zlib's Adler-32", () => {
  const data = Buffer.alloc(20_000, 255).fill("punching", 9000);
  const packed = deflateSync(data);
  expect(adler32([data.subarray(0, 11), data.subarray(11)])).toBe(packed.readUInt32BE(packed.length - 4));
});

test("a changed byte is refused, or is one that nothing reads", () => {
  const decoded = [...bytes].flatMap((byte, at) => {
    try {
      return [decodeContainer("fields", bytes.with(at, byte ^ 1), "a.bin")];
    } catch (error) {
      expect(error.message).toMatch(/^a\.bin: /);
      return [];
    }
  });
  for (const read of decoded) expect(read).toEqual(value);
});

test("a newer, a foreign and a mistaken file are each named as such", () => {
  expect(() => decodeContainer("fields", bytes.with(8, 2), "f")).toThrow(/newer format 2.*Update punchfe/);
  expect(() => decodeContainer("fields", Buffer.from("<html>a page, not a result"), "f")).toThrow("not a punchfe");
  expect(() => decodeContainer("mesh", bytes, "f")).toThrow("is a fields file, not a mesh file");
  expect(() => decodeContainer("fields", bytes.with(16, 0), "f")).toThrow("is damaged");
});

test.each([
  ['{"formatVersion": 2}', "newer format 2"],
  ['{"formatVersion": 1, "status": "fail', "truncated"],
  ['{"formatVersion": 1}', "not the summary"],
  ["null", "not a punchfe result"],
])("the summary %s is refused", (text, cause) => {
  expect(() => parseSummary(text)).toThrow(cause);
});
