// A load case as a model file that `run` takes. A run needs more than the checks do, and the file says what was added.
import { stringify } from "yaml";
import { barArea } from "../../model/bars.js";
import { withinContraflexure } from "../../model/contraflexure.js";
import { InputError } from "../../model/errors.js";
import { rounded } from "../../model/numbers.js";
import { applyOverrides } from "../../model/overrides.js";
import { designEccentricity } from "../../model/plan.js";
import { resolveModel } from "../../model/resolve.js";
import type { LoadCase } from "../../model/schedule/row.js";
import type { Model } from "../../model/types.js";
import { refuseUnsupported } from "../punching/unsupported.js";

/** Mid-span moments are about half those over the column. */
const BOTTOM_OVER_TOP_STEEL = 0.5;

interface Addition {
  comment: string;
  changes: Record<string, unknown>;
}

function bottomBars({ floor, slab, reinforcement: { tension, compression } }: Model): Addition[] {
  if (!floor || compression) return [];
  const { diameter, spacing, depth } = tension.x;
  const ratio = `${rounded((100 * BOTTOM_OVER_TOP_STEEL * barArea(diameter)) / spacing / depth)} %`;
  const changes = { "reinforcement.compression": { ratio, depth: rounded(slab.thickness - depth) } };
  return [{ comment: "The bottom bars are assumed: half the top steel. Put in those of the drawing.", changes }];
}

/** An evenly loaded bay sets its own moment. A slab held round its line of contraflexure takes the one that is given. */
function slabForMoment(model: Model): Addition[] {
  if (!model.floor || !designEccentricity(model.design)?.some((e) => e !== 0)) return [];
  const comment = "To take the moment, the bay is cut down to its line of contraflexure, and held there.";
  return [{ comment, changes: withinContraflexure(model) }];
}

/** `objection` is why `run` would refuse it all the same. */
export function modelFile({ input, model, line, remarks }: LoadCase): { text: string; objection: string | null } {
  const additions = [...bottomBars(model), ...slabForMoment(model)];
  const runnable = applyOverrides(input, Object.assign({}, ...additions.map(({ changes }) => changes)));
  let objection: string | null = null;
  try {
    refuseUnsupported(resolveModel(runnable));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    objection = `Its model needs an edit before it can be run: ${error.message.replaceAll("\n", "; ")}`;
  }
  const comments = [
    `The governing load case, from line ${line} of the schedule.`,
    ...remarks,
    ...additions.map(({ comment }) => comment),
  ];
  const { name, ...sections } = runnable;
  const yaml = stringify({ name, ...sections }, { aliasDuplicateObjects: false });
  return { text: `${comments.map((comment) => `# ${comment}\n`).join("")}${yaml}`, objection };
}
