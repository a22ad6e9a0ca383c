import { lstatSync } from "node:fs";
import { dirname } from "node:path";
import { buildMesh } from "../../mesh/build.js";
import { symmetryName } from "../../mesh/symmetry.js";
import { checkArgument, checkOptions } from "../../model/arguments.js";
import { InputError } from "../../model/errors.js";
import { type ModelSource, modelFrom } from "../../model/read.js";
import { stagedFields } from "../../model/strengthening.js";
import type { Model } from "../../model/types.js";
import { ELASTIC_LOAD_KN } from "../engine-types.js";
import { systemCause } from "../errors.js";
import { refuseUnsupported } from "../punching/unsupported.js";
import { writeAtomically } from "../results/atomic.js";
import { writeDeck } from "./deck.js";

export interface ExportOptions {
  /** The file to write. */
  inp: string;
  /** False leaves out the bars and studs. */
  bars?: boolean;
  /** Replaces a file that is already there. */
  force?: boolean;
}

export interface ExportSummary {
  formatVersion: 1;
  inp: string;
  /** The part of the slab that the deck holds; `none` is all of it. */
  symmetry: "quarter" | "half" | "none";
  /** On the whole slab. */
  loadKn: number;
  mesh: { nodes: number; bricks: number; cables: number };
  warnings: string[];
}

/** Writes the elastic model as a CalculiX/Abaqus deck, loaded as an elastic run is. */
export function exportModel(source: ModelSource, options: ExportOptions): ExportSummary {
  checkOptions(options, { bars: "flag", force: "flag" });
  const { inp, bars = true, force = false } = options;
  checkArgument("inp", inp, "text");
  const model = modelFrom(source);
  refuseShells(model);
  refuseStages(model);
  refuseUnsupported(model);
  checkTarget(inp, force);
  const mesh = buildMesh(model);
  writeAtomically(inp, writeDeck(model, mesh, bars));
  return {
    formatVersion: 1,
    inp,
    symmetry: symmetryName(mesh.symmetry),
    loadKn: ELASTIC_LOAD_KN,
    mesh: { nodes: mesh.brickNodeCount, bricks: mesh.bricks.part.length, cables: bars ? mesh.cables.host.length : 0 },
    warnings: model.warnings,
  };
}

function refuseShells({ shearhead, column }: Model): void {
  const fields = [...(shearhead === null ? [] : ["shearhead"]), ...(column.type === "steel" ? ["column.type"] : [])];
  if (fields.length === 0) return;
  const cause =
    "a deck holds bricks and bars only, so the steel plates of a shearhead or hollow column cannot be exported";
  throw new InputError(fields.map((field) => ({ field, cause })));
}

function refuseStages(model: Model): void {
  const cause =
    "a deck holds a sound slab that is cast at once, unstressed and loaded in one step; remove it to export";
  const problems = stagedFields(model).map((field) => ({ field, cause }));
  if (problems.length > 0) throw new InputError(problems);
}

function checkTarget(inp: string, force: boolean): void {
  const cause = targetFault(inp, force);
  if (cause !== null) throw new InputError({ field: "--inp", cause });
}

function targetFault(inp: string, force: boolean): string | null {
  if (inp === "") return "give the name of the file to write";
  try {
    const existing = lstatSync(inp, { throwIfNoEntry: false });
    if (existing === undefined) return lstatSync(dirname(inp)).isFile() ? `${dirname(inp)} is not a folder` : null;
    if (!existing.isFile()) return `${inp} is there and is not a plain file; give the name of a file`;
    return force ? null : `${inp} exists; choose another name, or add --force to replace it`;
  } catch (error) {
    return `cannot write ${inp}: ${systemCause(error)}`;
  }
}
