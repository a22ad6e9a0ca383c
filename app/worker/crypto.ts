// Stands for node:crypto in the bundles: the web's own digests cannot be taken synchronously.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export function createHash(_algorithm: "sha256") {
  const state = sha256.create();
  const hash = {
    update(data: string | ArrayBufferView) {
      state.update(
        typeof data === "string" ? utf8ToBytes(data) : new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
      );
      return hash;
    },
    digest: (encoding: "hex" | "base64"): string =>
      encoding === "hex" ? bytesToHex(state.digest()) : btoa(String.fromCharCode(...state.digest())),
  };
  return hash;
}
