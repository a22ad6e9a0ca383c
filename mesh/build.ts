import { InputError } from "../model/errors.js";
import { columnEnds, freeEdges, TOUCH } from "../model/plan.js";
import type { Model } from "../model/types.js";
import { flexuralBars, overlayBars } from "./bars.js";
import { type BrickGeometry, BrickMap } from "./brick-map.js";
import { refuseHugeMesh } from "./count.js";
import { drawnBars } from "./drawn-bars.js";
import { embedBars } from "./embed.js";
import { extrude } from "./extrude.js";
import { planLevels } from "./layers.js";
import { planLayout } from "./layout.js";
import { createLocator } from "./locate.js";
import { meshedSymmetry } from "./meshed-part.js";
import { buildPlan } from "./plan.js";
import { restrained } from "./restraints.js";
import { nameSets } from "./sets.js";
import { addSteelwork, refuseSteelwork } from "./shearhead/steelwork.js";
import { studBars } from "./studs.js";
import { buildSupports } from "./supports.js";
import type { Symmetry } from "./symmetry.js";
import { tendonBars } from "./tendons.js";
import { trimmingBars } from "./trimmers.js";
import type { Mesh } from "./types.js";

export { countMeshNodes } from "./count.js";

export function buildMesh(model: Model): Mesh {
  refuseSteelwork(model);
  refuseHugeMesh(model);
  const symmetry = meshedSymmetry(model);
  const layout = planLayout(model);
  const plan = buildPlan(model, layout, symmetry);
  const levels = planLevels(model, layout.layers);
  const solid = extrude(model, plan, levels);
  refuseFoldedBricks(solid, plan.quads.length);
  const locate = createLocator(solid);
  const stack = { mesh: solid, locate, levels: levels.slab, bricksPerLayer: plan.quads.length };
  const concrete: Omit<Mesh, "sets"> = {
    ...solid,
    symmetry,
    layering: { layers: layout.layers, bricksPerLayer: plan.quads.length },
    brickNodeCount: solid.coordinates.length / 3,
    fixed: restraints(solid.coordinates, symmetry, columnEnds(model)[0]),
    cables: embedBars(
      solid,
      [flexuralBars, trimmingBars, drawnBars, studBars, overlayBars, tendonBars].flatMap((barsOf) =>
        barsOf(model, symmetry),
      ),
      locate,
    ),
    supports: buildSupports(model, stack, symmetry, layout.sectors),
    shells: null,
  };
  const mesh = addSteelwork(model, concrete, layout, levels);
  return restrained(model, { ...mesh, sets: nameSets(mesh, freeEdges(model.column)) });
}

/** A few wide sectors cannot follow a tight outline. All layers are alike in plan, so the first is enough. */
function refuseFoldedBricks(solid: BrickGeometry, bricksPerLayer: number): void {
  const map = new BrickMap(solid);
  const places = [-1, 0, 1];
  for (let brick = 0; brick < bricksPerLayer; brick++) {
    if (places.every((r) => places.every((s) => map.determinant(brick, [r, s, 0]) > 0))) continue;
    throw new InputError({
      field: "mesh.sectors",
      cause: "the bricks between the column and the slab's edge fold over; use more sectors",
    });
  }
}

/** The symmetry planes, and the column's foot if it is made of bricks. */
function restraints(coordinates: Float64Array, symmetry: Symmetry, foot: number): Uint8Array {
  const planes = [symmetry.x ? 0 : Infinity, symmetry.y ? 0 : Infinity, foot];
  return Uint8Array.from(coordinates, (at, dof) => (Math.abs(at - planes[dof % 3]) < TOUCH ? 1 : 0));
}
