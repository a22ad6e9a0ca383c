// Radial cracks open all round a column at once, and never localise in one sector. A crack band as wide as the brick
// would give every sector a crack of its own, so that a finer mesh would be tougher. So their number is fixed.
import { type BrickData, SIZE_STRIDE } from "../../elements/brick-data.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { planLayout } from "../../mesh/layout.js";
import type { Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import type { Model } from "../../model/types.js";

/** One for each sector of the standard mesh, on which the laws were calibrated. */
const RADIAL_CRACKS = 56;

/** Stretches the edges that the laws see, as if the mesh had a sector for each radial crack. */
export function spaceRadialCracks({ sizes }: BrickData, model: Model, mesh: Mesh, ofLaw?: number): void {
  const count = ofLaw ?? model.mesh.radialCracks ?? RADIAL_CRACKS;
  if (count === 0) return;
  const [first, second] = planLayout(model).sectors;
  const gain = (4 * (first + second)) / count - 1;
  for (let brick = 0; brick < mesh.bricks.part.length; brick++) {
    const [x, y] = brickCentre(mesh, brick);
    // Over the column the sectors set both widths of a brick.
    const isOverColumn = distanceFrom(model.column, [x, y]) < 0;
    for (let edge = SIZE_STRIDE * brick; edge < SIZE_STRIDE * brick + 9; edge += 3) {
      const outwards = isOverColumn ? 0 : (sizes[edge] * x + sizes[edge + 1] * y) / (x * x + y * y);
      sizes[edge] += gain * (sizes[edge] - outwards * x);
      sizes[edge + 1] += gain * (sizes[edge + 1] - outwards * y);
    }
  }
}
