// What a run says of the steel that it took for granted, and of the steel that it lost.
import { steelCutBy, trimmersOf } from "../../mesh/trimmers.js";
import { CableRole } from "../../mesh/types.js";
import type { Model, Opening } from "../../model/types.js";

/** More openings than this are summed in one sentence. */
const LISTED = 4;

function endsNote({ reinforcement, derived }: Model): string[] {
  if (reinforcement.edges?.ends !== "bent" || !derived.includes("reinforcement.edges.ends")) return [];
  return [
    "The top bars are taken as bent down at the free edge, as far as the bottom cover. " +
      "Give reinforcement.edges.ends: bent to confirm that, or straight.",
  ];
}

function topSteel(bars: { side: number; role: number; area: number }[]): string {
  const [x, y] = [0, 1].map((axis) =>
    bars.reduce((sum, { side, role, area }) => sum + (side === axis && role === CableRole.tension ? area : 0), 0),
  );
  return `${x.toFixed(0)} mm² along x and ${y.toFixed(0)} along y`;
}

function cutNote(model: Model, name: string, openings: Opening[]): string[] {
  const cut = openings.flatMap((opening) => steelCutBy(model, opening));
  const added = openings.flatMap((opening) => trimmersOf(model, opening));
  if (cut.length + added.length === 0) return [];
  const trimmed = added.length > 0 ? `trimmers add ${topSteel(added)}` : "no trimmers replace it";
  return [`Top steel cut by ${name}: ${topSteel(cut)}; ${trimmed}.`];
}

export function barNotes(model: Model): string[] {
  const { openings } = model.slab;
  const cuts =
    openings.length > LISTED
      ? cutNote(model, "slab.openings", openings)
      : openings.flatMap((opening, k) => cutNote(model, `slab.openings.${k}`, [opening]));
  return [...endsNote(model), ...cuts];
}
