// What the runs of an assessment assume in the connection's favour.
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { designSchema } from "../../model/design-settings.js";
import { rounded, settled } from "../../model/numbers.js";
import { addableParts } from "../../model/strengthening.js";
import { hasStrengthenedSupports } from "../../model/structure-defaults.js";
import type { Model } from "../../model/types.js";

type Statement = string | false | null;

const stated = (statements: Statement[]): string[] => statements.filter((text) => typeof text === "string");

/** The concrete's properties that a material test can measure. */
export const MEASURABLE = ["ft", "E", "Gf", "Gc"] as const;

/** What the model itself asks for, beyond the defaults. Each is a warning too. */
export function favourableChoices({ floor, slab, concrete, design, shearReinforcement, tendons }: Model): string[] {
  const { model, fc, aggregate, density } = concrete;
  const usual = resolveConcrete({ model, fc, aggregate, density });
  const factors = designSchema.parse({});
  const above = MEASURABLE.filter((key) => settled(concrete[key]) > settled(usual[key]));
  const below = (["gammaC", "gammaS"] as const).filter((key) => design[key] < factors[key]);
  return stated([
    !!floor?.restrained &&
      "The load rests on floor.restrained: the floor round the bay is taken as rigid in its plane, and the slab " +
        "arches against it. Shrinkage, joints and free edges undo that; assess it without the restraint too.",
    !!slab.inPlane?.stiffness && "The load rests on slab.inPlane.stiffness, against which the slab arches.",
    !!slab.inPlane?.stress.some((stress) => stress > 0) && "The load rests on slab.inPlane.stress, taken in full.",
    !!tendons && "The load rests on the tendons' force, taken in full as it is given.",
    ...above.map(
      (key) => `The load rests on concrete.${key} = ${rounded(concrete[key])}, above the usual ${rounded(usual[key])}.`,
    ),
    ...below.map((key) => `The resistance rests on design.${key} = ${design[key]}, below the usual ${factors[key]}.`),
    !!shearReinforcement?.prestress && "The load rests on shearReinforcement.prestress, taken in full with no losses.",
  ]);
}

/** What the analysis takes for granted of any such model. */
export function standingAssumptions(model: Model): string[] {
  const { floor, column, support, reinforcement, shearReinforcement, shearhead } = model;
  const isStrengthened = hasStrengthenedSupports(model);
  return stated([
    "The concrete carries tension, and is sound and uncracked at first. It is loaded once and briefly: there is no " +
      "shrinkage, creep, fatigue or loss of strength under sustained load.",
    "The bars lie at their nominal depths and never slip. Laps and anchorages are not checked.",
    reinforcement.hardening > 0 &&
      `The bars harden after yield, by ${rounded(reinforcement.hardening)} MPa, without limit.`,
    reinforcement.edges?.ends === "bent" && "The top bars are bent down at the free edges, and fully anchored there.",
    reinforcement.edges?.ends === "straight" &&
      "The straight bars do not slip at the free edges, though real ones may.",
    shearReinforcement && "The shear reinforcement is fully anchored at its ends.",
    !!model.slab.overlay && "The overlay is fully bonded to the slab; its interface is not checked.",
    !!column.collar && "The collar bears fully on the slab, and its fixing to the column is not checked.",
    addableParts(model).some(([, { installedAt }]) => installedAt !== undefined) &&
      "The force at installation has no factor, and the slab before its strengthening is not checked.",
    shearhead && "The shearhead is bonded to the concrete, and its welds hold.",
    column.type !== "steel" && "The column stays elastic; its own strength is not checked.",
    floor && "The bay is continuous with equal bays, and sheds moment to its bottom bars at mid-span.",
    isStrengthened && (floor ? "The span cannot fail in shear." : "The slab cannot fail in shear at its supports."),
    !floor &&
      support.control === "displacement" &&
      "The supports move as one rigid frame, so load can shift to the stronger side.",
    !floor && "Nothing beyond the slab that is analysed is checked, such as bending in the span.",
  ]);
}
