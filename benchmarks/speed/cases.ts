// The connections that are timed, and the runs made of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { MeshDensity } from "../../model/types.js";
import { ROOT } from "../pages.js";

export const THREADS = 2;

const EXAMPLES = { S1: "s1.yaml", edge: "edge-opening.yaml", studs: "studs.yaml" };

export type Backend = "embedded" | "cholmod";

export interface MeshCase {
  slab: keyof typeof EXAMPLES;
  mesh: MeshDensity;
  /** Meshed with no mirror planes. */
  whole?: boolean;
  /** Far too coarse for a true load. */
  tiny?: boolean;
}

export interface RunCase extends MeshCase {
  elastic?: boolean;
  backend?: Backend;
  threads?: number;
}

/** The model file's content. S1 loses the paper's law and procedure, and so takes the defaults. */
export function inputOf({ slab, mesh, whole, tiny }: MeshCase): object {
  const input = parse(readFileSync(join(ROOT, "examples", EXAMPLES[slab]), "utf8"));
  const { fc, aggregate } = input.concrete;
  const defaults = { concrete: { fc, aggregate }, support: { ...input.support, control: "force" }, solver: {} };
  const meshing = {
    density: mesh,
    symmetry: whole ? "none" : "auto",
    ...(tiny && { layers: 3, sectors: 4, size: 150 }),
  };
  return { ...input, ...(slab === "S1" && defaults), mesh: meshing };
}

export function studyOf(base: MeshCase): object {
  return { base: inputOf(base), fields: false, grid: { "concrete.fc": [21, 22, 23, 24, 25, 26, 27, 28] } };
}

export function nameOf({ slab, mesh, whole, elastic, backend, threads }: RunCase): string {
  const traits = [
    whole && "whole",
    elastic && "elastic",
    backend === "cholmod" && "CHOLMOD",
    threads === 1 && "serial",
  ];
  return [slab, mesh, ...traits].filter(Boolean).join(", ");
}
