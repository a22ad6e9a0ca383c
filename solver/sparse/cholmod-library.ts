// Finds the system's CHOLMOD and checks that its structures are laid out as this file expects.
import type * as Koffi from "koffi";
import { loadKoffi } from "./koffi.js";
import { attempt, type Pointer } from "./native.js";

/** The offsets below are those of the headers of 3.0.14, 5.2.1 and 5.3.1. `hasExpectedLayout` tries any other. */
const MAIN_VERSIONS = ["3", "4", "5"];

const FILE_NAMES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["libcholmod.5.dylib", "libcholmod.4.dylib", "libcholmod.3.dylib", "libcholmod.dylib"],
  win32: ["libcholmod.dll", "cholmod.dll"],
};
const ELF_NAMES = ["libcholmod.so.5", "libcholmod.so.4", "libcholmod.so.3", "libcholmod.so"];

// Byte offsets, with 64-bit pointers and indices.
export const Common = {
  /** The largest: it grows at its end, where nothing is read. */
  size: 2680,
  grow0: 8,
  maxRank: 32,
  supernodal: 48,
  quickReturn: 136,
  print: 144,
  methodCount: 168,
  firstOrdering: 316,
  secondOrdering: 484,
  postorder: 1864,
  indexType: 1960,
  status: 1972,
  factorEntries: 1984,
} as const;
export const Sparse = { start: 24, indices: 32, values: 48 } as const;
export const Dense = { values: 32 } as const;
export const Factor = {
  values: 64,
  supernodeCount: 104,
  rowCount: 112,
  valueCount: 120,
  columnStart: 144,
  rowStart: 152,
  valueStart: 160,
  rows: 168,
} as const;

export const REAL = 1;

export interface Cholmod {
  /** The memory at a pointer, not a copy. */
  view(pointer: Pointer, bytes: number): ArrayBuffer;
  /** Calls cholmod_l_NAME, adding the `cholmod_common` as the last argument. */
  call(name: keyof typeof SIGNATURES, ...parameters: (number | Pointer | Pointer[] | null)[]): Pointer;
  common: DataView;
  setThreads(count: number): void;
  close(): void;
}

const SIGNATURES = {
  start: ["int"],
  finish: ["int"],
  allocate_sparse: ["void *", "size_t", "size_t", "size_t", "int", "int", "int", "int"],
  zeros: ["void *", "size_t", "size_t", "int"],
  analyze: ["void *", "void *"],
  change_factor: ["int", "int", "int", "int", "int", "int", "void *"],
  factorize: ["int", "void *", "void *"],
  solve: ["void *", "int", "void *", "void *"],
  free_sparse: ["int", "void **"],
  free_dense: ["int", "void **"],
  free_factor: ["int", "void **"],
};

/** Why a release cannot be used, or null. */
export function refuseVersion(version: string): string | null {
  if (MAIN_VERSIONS.includes(version.split(".")[0])) return null;
  return `CHOLMOD ${version} is installed, but only the data layout of versions ${MAIN_VERSIONS.join(", ")} is known`;
}

/** Whether the defaults that CHOLMOD sets are found where they are expected, from the first field to the last used. */
export function hasExpectedLayout(common: DataView): boolean {
  const integers = [
    [Common.maxRank, 8],
    [Common.supernodal, 1],
    [Common.print, 3],
    [Common.secondOrdering, 2],
    [Common.postorder, 1],
    [Common.indexType, 2],
  ];
  return (
    common.getFloat64(Common.grow0, true) === 1.2 &&
    common.getFloat64(Common.factorEntries, true) === -1 &&
    integers.every(([offset, value]) => common.getInt32(offset, true) === value)
  );
}

/** Starts a CHOLMOD workspace, or says why there is none. */
export function openCholmod(fileNames: string[] = FILE_NAMES[process.platform] ?? ELF_NAMES): Cholmod | string {
  const koffi = loadKoffi();
  if (!koffi) return "the optional package koffi, which loads CHOLMOD, is not installed";
  let library: Koffi.LibraryHandle | undefined;
  for (const name of fileNames) library ??= attempt(() => koffi.load(name));
  if (!library) return `the CHOLMOD library was not found (looked for ${fileNames.join(", ")})`;
  const bind = library.func.bind(library);
  const version = new Int32Array(3);
  attempt(() => bind("int cholmod_l_version(int *)")(version));
  const refusal = refuseVersion(version.join("."));
  if (refusal) return refusal;

  const functions = new Map(
    Object.entries(SIGNATURES).map(([name, [result, ...types]]) => [
      name,
      bind(`cholmod_l_${name}`, result, [...types, "void *"]),
    ]),
  );
  // Twice the size, so that a build with a larger structure cannot overrun it.
  const common = koffi.alloc("uint8_t", 2 * Common.size);
  const cholmod: Cholmod = {
    view: koffi.view,
    call: (name, ...parameters) => functions.get(name)?.(...parameters, common),
    common: new DataView(koffi.view(common, Common.size)),
    setThreads(count) {
      attempt(() => bind("void openblas_set_num_threads(int)")(count));
      // CHOLMOD's own loops ask OpenMP for four threads, which then spin against those of the BLAS.
      attempt(() => bind("void omp_set_max_active_levels(int)")(0));
    },
    close() {
      cholmod.call("finish");
      koffi.free(common);
    },
  };
  cholmod.call("start");
  if (koffi.sizeof("void *") === 8 && hasExpectedLayout(cholmod.common)) return cholmod;
  cholmod.close();
  return `this build of CHOLMOD ${version.join(".")} lays its data out in an unexpected way`;
}
