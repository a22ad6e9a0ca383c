// The elements that are not there from the start.
import { BRICK_NODES } from "../../elements/brick-shape.js";
import type { GroupData } from "../../elements/group.js";
import { BrickPart, CableRole, type Mesh } from "../../mesh/types.js";
import type { AddedPart } from "../../model/strengthening.js";
import type { Model } from "../../model/types.js";
import type { Stage } from "../../solver/problem.js";
import { isPrestressed } from "./programme.js";
import type { Structure } from "./structure.js";

type Installs = NonNullable<Stage["installs"]>;

const whole = (group: GroupData | null): Installs => (group ? [{ group }] : []);

function those(group: GroupData | null, holds: (element: number) => boolean): Installs {
  const elements = group ? [...group.nodeStart.subarray(1).keys()].filter(holds) : [];
  return group && elements.length > 0 ? [{ group, elements }] : [];
}

/** The supports are attached, and the tendons anchored. A restraint would take part of any prestress, and waits too. */
export function afterSelfWeight(model: Model, mesh: Mesh, { rig, cables, restraint }: Structure): Installs {
  return [
    ...whole(rig.ties),
    ...those(cables, (cable) => mesh.cables.role[cable] === CableRole.tendon),
    ...whole(isPrestressed(model) ? restraint : null),
  ];
}

export function elementsOf(part: AddedPart, mesh: Mesh, { bricks, cables, heads, rig }: Structure): Installs {
  const bricksOf = (own: number): Installs => those(bricks, (brick) => mesh.bricks.part[brick] === own);
  const cablesOf = (own: number): Installs => those(cables, (cable) => mesh.cables.role[cable] === own);
  if (part === "shearReinforcement") return [...cablesOf(CableRole.shear), ...whole(heads)];
  if (part === "column.collar") return bricksOf(BrickPart.collar);
  return [...bricksOf(BrickPart.overlay), ...cablesOf(CableRole.overlay), ...linksOfOverlay(mesh, rig.links)];
}

/** A floor's links at the nodes that only the overlay has. */
function linksOfOverlay({ bricks, brickNodeCount }: Mesh, links: GroupData | null): Installs {
  if (!links) return [];
  const others = new Set(
    bricks.nodes.filter((_, slot) => bricks.part[Math.floor(slot / BRICK_NODES)] !== BrickPart.overlay),
  );
  const nodesOf = (link: number): Int32Array => links.nodes.subarray(links.nodeStart[link], links.nodeStart[link + 1]);
  return those(links, (link) => nodesOf(link).some((node) => node < brickNodeCount && !others.has(node)));
}
