import { createRequire } from "node:module";
import type * as Koffi from "koffi";

/** The optional package that makes native calls, if it is installed. */
export function loadKoffi(): typeof Koffi | undefined {
  try {
    return createRequire(import.meta.url)("koffi");
  } catch {
    return undefined;
  }
}
