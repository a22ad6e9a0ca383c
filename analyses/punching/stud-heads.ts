// A stud's heads: each ties an end of the shank to the concrete that it bears on, so that the end cannot pull through.
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import type { Triple } from "../../mesh/brick-map.js";
import { cablesByBar, endsOf } from "../../mesh/cables.js";
import { createLocator, type Locator } from "../../mesh/locate.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { STEEL_MODULUS } from "../../model/resolve-steel.js";
import { headDiameter } from "../../model/structure-defaults.js";
import type { Model } from "../../model/types.js";
import { underHead, weightsOf } from "./anchorages.js";

/** By node: the weights of the end's own displacement, less those of the mean over the bearing face. */
function slip(model: Model, mesh: Mesh, locate: Locator, end: Triple): Map<number, number> {
  const bearing = underHead(model, mesh, locate, end).map(({ location, share }) => ({ location, share: -share }));
  const own = locate(end);
  return weightsOf(mesh, own && bearing.length > 0 ? [{ location: own, share: 1 }, ...bearing] : []);
}

/** Null if the legs have no heads, as bolts have not. A head is as stiff as a length of its shank of one diameter. */
export function buildStudHeads(model: Model, mesh: Mesh): AxialData | null {
  if (!model.shearReinforcement || model.shearReinforcement.type === "bolts" || headDiameter(model) === 0) return null;
  const { diameter, type } = model.shearReinforcement;
  const locate = createLocator(mesh);
  const elements = cablesByBar(mesh.cables, CableRole.shear).flatMap((leg) => {
    const [foot, top] = endsOf(mesh.cables.points, leg);
    const span = top.map((at, axis) => at - foot[axis]);
    const volume = mesh.cables.area[leg[0]] * diameter;
    return (type === "bonded" ? [foot] : [foot, top]).map((end): AxialElement => {
      const weights = slip(model, mesh, locate, end);
      return {
        nodes: [...weights.keys()],
        direction: span.map((part) => part / Math.hypot(...span)),
        steel: 0,
        points: [{ slopes: [...weights.values()].map((weight) => weight / diameter), volume }],
      };
    });
  });
  return createAxialData(elements, [{ E: STEEL_MODULUS, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: false }]);
}
