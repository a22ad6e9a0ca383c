// What is compared with what, and the targets for each ratio.
import type { BackendFigures } from "../factorization.js";
import type { MeshCase, RunCase } from "./cases.js";
import type { Pass } from "./pass.js";

export const GROUPS = [
  "standard",
  "edge",
  "studs",
  "reference",
  "growth",
  "threads",
  "study",
  "opensees",
  "agreement",
  "elastic",
  "factorization",
  "sizes",
] as const;
export type Group = (typeof GROUPS)[number];

export interface Target {
  bound: "at most" | "at least";
  must: number;
  /** Harder than `must`. */
  aim?: number;
}

export interface Comparison {
  group: Group;
  /** Names the ratio as "top / bottom". */
  name: string;
  unit: string;
  target?: Target;
  measure(pass: Pass): Promise<[top: number, bottom: number]>;
}

const atMost = (must: number, aim?: number): Target => ({ bound: "at most", must, aim });
const atLeast = (must: number, aim?: number): Target => ({ bound: "at least", must, aim });

const DRAFT: MeshCase = { slab: "S1", mesh: "draft" };
const STANDARD: MeshCase = { slab: "S1", mesh: "standard" };
const REFERENCE: MeshCase = { slab: "S1", mesh: "reference" };
const EDGE: MeshCase = { slab: "edge", mesh: "standard" };
const STUDS: MeshCase = { slab: "studs", mesh: "standard" };
const SERIAL: RunCase = { ...STANDARD, threads: 1 };

function reported(value: number | null): number {
  if (value === null) throw new Error("this system does not report a process's memory and CPU time");
  return value;
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

const AGREEMENT: Comparison = {
  group: "agreement",
  name: "Displacement error / CalculiX's largest",
  unit: "mm",
  target: atMost(0.005),
  async measure(pass) {
    const theirs = (await pass.calculix(STANDARD)).displacements;
    const ours = await pass.displacementsWithoutBars(STANDARD);
    return [largest(theirs.map((value, dof) => value - ours[dof])), largest(theirs)];
  },
};

function toFailure(group: Group, mesh: MeshCase, target: Target): Comparison {
  return {
    group,
    name: `To failure, ${mesh.slab} ${mesh.mesh} / CalculiX`,
    unit: "s",
    target,
    async measure(pass) {
      const peer = await pass.calculix(mesh);
      return [(await pass.run(mesh)).seconds, peer.seconds];
    },
  };
}

const MEMORY: Comparison = {
  group: "reference",
  name: "Its peak memory / CalculiX's",
  unit: "MB",
  target: atMost(0.35),
  async measure(pass) {
    const [theirs, ours] = [(await pass.calculix(REFERENCE)).peakMb, (await pass.run(REFERENCE)).peakMb];
    return [reported(ours), reported(theirs)];
  },
};

function elastic(name: string, run: Partial<RunCase>, target: Target): Comparison {
  return {
    group: "elastic",
    name,
    unit: "s",
    target,
    measure: async (pass) => [
      (await pass.calculix(REFERENCE)).seconds,
      (await pass.run({ ...REFERENCE, ...run, elastic: true })).seconds,
    ],
  };
}

function factorization(name: string, key: keyof BackendFigures, unit: string, target: Target): Comparison {
  return {
    group: "factorization",
    name,
    unit,
    target,
    async measure(pass) {
      const { embedded, cholmod } = await pass.factorization(REFERENCE);
      return [embedded[key], cholmod[key]];
    },
  };
}

const SCALING: Comparison = {
  group: "threads",
  name: "One thread / two, standard",
  unit: "s",
  target: atLeast(1.6),
  measure: async (pass) => [(await pass.run(SERIAL)).seconds, (await pass.run(STANDARD)).seconds],
};

const STUDY: Comparison = {
  group: "study",
  name: "One core / two, eight draft cases",
  unit: "s",
  target: atLeast(1.9),
  measure: async (pass) => [(await pass.study(DRAFT, 1)).seconds, (await pass.study(DRAFT, 2)).seconds],
};

const OPENSEES: Comparison = {
  group: "opensees",
  name: "CPU time, S1 standard / OpenSees",
  unit: "s",
  target: atMost(1 / 3),
  async measure(pass) {
    const theirs = await pass.openSees(STANDARD);
    return [reported((await pass.run(SERIAL)).cpuSeconds), reported(theirs.cpuSeconds)];
  },
};

/** The two programs' laws differ, so this is no check of either. */
const OPENSEES_LOAD: Comparison = {
  group: "opensees",
  name: "Its load / OpenSees's",
  unit: "kN",
  async measure(pass) {
    const theirs = await pass.openSees(STANDARD);
    return [(await pass.run(SERIAL)).summary.failure?.loadKn ?? Number.NaN, theirs.failureKn];
  },
};

/** The ratio is the power of the nodes with which the time grows. */
const GROWTH: Comparison = {
  group: "growth",
  name: "Draft to reference, ln time / ln nodes",
  unit: "",
  target: atMost(1.2),
  async measure(pass) {
    const [small, large] = [await pass.run(DRAFT), await pass.run(REFERENCE)];
    return [Math.log(large.seconds / small.seconds), Math.log(large.summary.mesh.nodes / small.summary.mesh.nodes)];
  },
};

export const COMPARISONS: Comparison[] = [
  toFailure("standard", STANDARD, atMost(2, 1)),
  toFailure("edge", EDGE, atMost(2)),
  toFailure("studs", STUDS, atMost(3.5)),
  toFailure("reference", REFERENCE, atMost(0.7, 0.5)),
  MEMORY,
  GROWTH,
  SCALING,
  STUDY,
  OPENSEES,
  OPENSEES_LOAD,
  AGREEMENT,
  elastic("CalculiX / elastic, reference", {}, atLeast(5, 7)),
  elastic("The same with CHOLMOD", { backend: "cholmod" }, atLeast(4.5)),
  factorization("Factorisation, reference / CHOLMOD's", "factorizeSeconds", "s", atMost(1.25, 1)),
  factorization("Its entries / METIS's", "factorEntries", "", atMost(1.1)),
];

/** More runs to failure, the dearest last. */
export const SIZES: RunCase[] = [
  { slab: "S1", mesh: "fine" },
  { ...STANDARD, whole: true },
  { slab: "S1", mesh: "fine", whole: true },
];
