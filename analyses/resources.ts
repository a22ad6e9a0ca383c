// What a run needs of the machine, and what the machine has.
import { freemem, totalmem } from "node:os";
import { countMeshNodes, refuseTooManyNodes } from "../mesh/count.js";
import { InputError } from "../model/errors.js";
import type { MeshDensity, Model } from "../model/types.js";
import { estimateSolverBytes } from "../solver/sparse/index.js";

const MEGABYTE = 2 ** 20;
const PROCESS_BYTES = 120 * MEGABYTE;
const THREAD_BYTES = 30 * MEGABYTE;
/** The stiffness matrix, the Gauss points' histories with their copies, the iteration's vectors and a step's fields. */
const NODE_BYTES = 12_000;

const FINEST_FIRST: MeshDensity[] = ["reference", "fine", "standard", "draft"];

/** The peak memory of a run, without building its mesh. */
export function estimateRun(model: Model, threads: number): { nodes: number; bytes: number } {
  const nodes = countMeshNodes(model);
  const embedded = estimateSolverBytes(nodes);
  // CHOLMOD, which also takes over where WebAssembly's memory ends, keeps its factor in double precision.
  const solver = model.solver.linear === "cholmod" || embedded > 2 ** 32 ? 2 * embedded : embedded;
  return { nodes, bytes: PROCESS_BYTES + threads * THREAD_BYTES + nodes * NODE_BYTES + solver };
}

/** The machine's memory, or the limit of a container or batch job where there is one. */
function memoryLimit(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** What several runs may take together. */
export function memoryAtHand(): number {
  // macOS does not count as free the file cache that it would give up.
  const free = process.platform === "darwin" ? 0.7 * totalmem() : freemem();
  return 0.9 * Math.min(free, memoryLimit());
}

function meshThatFits(model: Model, threads: number, limit: number): string {
  const presets = { size: null, maxSize: null, layers: null, sectors: null, refinedZone: null, integration: null };
  const hasOwnSizes = Object.keys(presets).some((key) => Reflect.get(model.mesh, key) !== null);
  for (const density of FINEST_FIRST) {
    const { bytes } = estimateRun({ ...model, mesh: { density, symmetry: model.mesh.symmetry, ...presets } }, threads);
    if (bytes > limit) continue;
    return `--mesh ${density}${hasOwnSizes ? ", without the sizes given under mesh," : ""} would fit (${gigabytes(bytes)})`;
  }
  return "not even the draft mesh fits: give fewer mesh.layers and mesh.sectors, or use fewer threads";
}

const gigabytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(bytes < 2 ** 30 ? 2 : 1)} GB`;

export function refuseIfTooLarge(model: Model, threads: number, limit: number = memoryLimit()): void {
  const { nodes, bytes } = estimateRun(model, threads);
  refuseTooManyNodes(nodes);
  if (bytes <= limit) return;
  const need = `${nodes.toLocaleString("en")} nodes need about ${gigabytes(bytes)} of memory`;
  const cause = `${need}, and there is ${gigabytes(limit)}; ${meshThatFits(model, threads, limit)}`;
  throw new InputError({ field: "mesh", cause });
}
