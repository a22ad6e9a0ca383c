// The model that carries the design actions, and the factor for an eccentricity that it does not carry.
import { designResistance } from "../../design/check.js";
import { withinContraflexure } from "../../model/contraflexure.js";
import { InputError } from "../../model/errors.js";
import { rounded } from "../../model/numbers.js";
import { applyOverrides } from "../../model/overrides.js";
import { designEccentricity } from "../../model/plan.js";
import { resolveModel } from "../../model/resolve.js";
import type { Model, Pair } from "../../model/types.js";
import type { Loading } from "./types.js";

/** The β of an interior column, EN 1992-1-1:2004, 6.4.3(6). It allows for uneven spans and loads. */
export const UNEVEN_LOAD_FACTOR = 1.15;

export interface Loaded {
  /** What the runs analyse, with mean strengths. */
  analysed: Model;
  loading: Loading;
}

const along = ([x, y]: Pair): string => `M/V = ${rounded(x)} mm along x and ${rounded(y)} mm along y`;

/** `design.ec2.beta` over the β of the moments, at least 1; the whole of it if Eurocode 2 does not apply. */
function beyondMoments(model: Model): number {
  const { ec2 } = model.design;
  if (ec2.beta == null) return 1;
  const ofMoments = designResistance(
    { ...model, design: { ...model.design, ec2: { ...ec2, beta: undefined } } },
    "ec2",
  );
  const ofBeta = designResistance(model, "ec2");
  return ofMoments.applicable && ofBeta.applicable
    ? Math.max(1, rounded(ofMoments.resistanceKn / ofBeta.resistanceKn))
    : ec2.beta;
}

/** A bay's moment is set by its frame, so a given moment is applied to the slab within the line of contraflexure. */
function underMoments(model: Model, eccentricity: Pair): Loaded {
  const isBalancedBay = model.column.position === "interior" && eccentricity.every((e) => e === 0);
  const isCut = model.floor !== null && !isBalancedBay;
  if (isCut && model.tendons) {
    const cause =
      "a floor takes a design moment only when cut to its line of contraflexure, which would change their profile; " +
      "give design.ec2.beta in place of the moments, or slab.size and support in place of floor";
    throw new InputError({ field: "tendons", cause });
  }
  const factor = beyondMoments(model);
  const changes = { ...(isCut && withinContraflexure(model)), "load.eccentricity": eccentricity };
  const analysed = model.floor && !isCut ? model : resolveModel(applyOverrides(model, changes));
  const leftOut = model.slab.openings.length - analysed.slab.openings.length;
  const sentences = [
    `The runs carry the design moments, at a constant ${along(eccentricity)}.`,
    isCut &&
      `For that the floor is cut to a slab ${analysed.slab.size[0]} mm wide, held on a circle of ` +
        `${analysed.support.size[0]} mm at or beyond its line of contraflexure.`,
    isCut && (model.floor?.restrained || model.slab.inPlane?.stiffness) && "Its restraint is not counted.",
    leftOut > 0 && `Openings beyond that slab are left out: ${leftOut}.`,
    model.load.eccentricity?.some((e, axis) => Math.abs(e - eccentricity[axis]) > 1) &&
      "They replace load.eccentricity.",
    factor > 1 && `design.ec2.beta asks for more, so the resistance is also divided by ${factor}.`,
  ];
  return { analysed, loading: { eccentricity, factor, description: sentences.filter(Boolean).join(" ") } };
}

function withoutMoments({ floor, design, column, load }: Model): Loading {
  const { eccentricity } = load;
  const ofEdge = `The runs carry the moment that the ${floor ? "frame gives" : "supports give"}`;
  const unstated = column.position === "interior" ? "The runs are concentric" : ofEdge;
  const runs = `No design moment is given. ${eccentricity ? `The runs carry load.eccentricity, ${along(eccentricity)}` : unstated}`;
  const divided = (factor: number, reason: string): Loading => ({
    eccentricity,
    factor,
    description: `${runs}, and the resistance is divided by β = ${factor}, ${reason}.`,
  });
  if (design.ec2.beta != null) return divided(design.ec2.beta, "from design.ec2.beta");
  if (!eccentricity && (floor || design.span != null)) {
    return divided(UNEVEN_LOAD_FACTOR, "for the uneven spans and loads of a regular braced floor");
  }
  return { eccentricity, factor: 1, description: `${runs}, with no factor β.` };
}

export function underDesignActions(model: Model): Loaded {
  if (model.load.drift) {
    const cause = "such a run gives a drift at failure and no load, so there is no resistance to assess; use run";
    throw new InputError({ field: "load.drift", cause });
  }
  const eccentricity = designEccentricity(model.design);
  return eccentricity ? underMoments(model, eccentricity) : { analysed: model, loading: withoutMoments(model) };
}
