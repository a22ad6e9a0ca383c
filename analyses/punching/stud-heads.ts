// A stud's heads: each ties an end of the shank to the concrete that it bears on, so that the end cannot pull through.
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import type { Triple } from "../../mesh/brick-map.js";
import { createLocator, type Locator, pointWeights } from "../../mesh/locate.js";
import { intoMeshedPart } from "../../mesh/symmetry.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { STEEL_MODULUS } from "../../model/resolve-steel.js";
import { headDiameter } from "../../model/structure-defaults.js";
import type { Model } from "../../model/types.js";

/** Points round a head, on the circle that halves the area of its bearing face. */
const BEARING_POINTS = 8;

/** The first and the last point of each stud, with its area. */
function studEnds({ cables }: Mesh): { ends: Triple[]; area: number }[] {
  const studs = new Map<number, { ends: Triple[]; area: number }>();
  const point = (at: number): Triple => [cables.points[at], cables.points[at + 1], cables.points[at + 2]];
  cables.role.forEach((role, cable) => {
    if (role !== CableRole.shear) return;
    const start = studs.get(cables.bar[cable])?.ends[0] ?? point(9 * cable);
    studs.set(cables.bar[cable], { ends: [start, point(9 * cable + 6)], area: cables.area[cable] });
  });
  return [...studs.values()];
}

/** By node: the weights of the end's own displacement, less those of the mean over the bearing face. */
function slip(mesh: Mesh, locate: Locator, end: Triple, radius: number): Map<number, number> {
  const bearing = Array.from({ length: BEARING_POINTS }, (_, k) => {
    const angle = (2 * Math.PI * k) / BEARING_POINTS;
    const at = intoMeshedPart(mesh.symmetry, [end[0] + radius * Math.cos(angle), end[1] + radius * Math.sin(angle)]);
    return locate([...at, end[2]]) ?? [];
  }).flat();
  const sum = new Map<number, number>();
  const own = locate(end);
  if (!own || bearing.length === 0) return sum;
  for (const found of [own, ...bearing]) {
    const { nodes, weights } = pointWeights(mesh, found);
    const share = found === own ? 1 : -1 / bearing.length;
    for (const [k, node] of nodes.entries()) sum.set(node, (sum.get(node) ?? 0) + share * weights[k]);
  }
  return sum;
}

/** Null if the legs have no heads. A head is as stiff as a length of its shank of one diameter. */
export function buildStudHeads(model: Model, mesh: Mesh): AxialData | null {
  const head = headDiameter(model);
  if (!model.shearReinforcement || head === 0) return null;
  const { diameter } = model.shearReinforcement;
  const radius = Math.hypot(head, diameter) / Math.sqrt(8);
  const locate = createLocator(mesh);
  const elements = studEnds(mesh).flatMap(({ ends, area }) => {
    const span = ends[1].map((at, axis) => at - ends[0][axis]);
    return ends.map((end): AxialElement => {
      const weights = slip(mesh, locate, end, radius);
      return {
        nodes: [...weights.keys()],
        direction: span.map((part) => part / Math.hypot(...span)),
        steel: 0,
        points: [{ slopes: [...weights.values()].map((weight) => weight / diameter), volume: area * diameter }],
      };
    });
  });
  return createAxialData(elements, [{ E: STEEL_MODULUS, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: false }]);
}
