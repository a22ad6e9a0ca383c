// Which set of laws a model asks for, and whether its keys suit that set.
import {
  type GivenConcrete,
  impliedModel,
  isTotalStrain,
  resolveConcrete,
  TOTAL_STRAIN_KEYS,
} from "./concrete-defaults.js";
import { InputError } from "./errors.js";
import type { Concrete } from "./types.js";

function refuse(keys: string[], cause: string): never {
  throw new InputError(keys.map((key) => ({ field: `concrete.${key}`, cause })));
}

type IsDerived = (key: string) => boolean;

/**
 * `derived` is the list of a resolved model. Such a model holds the keys of every law, so only one that a script has
 * changed counts as given; it then chooses the law as it would in a file.
 */
export function withChosenLaw(given: GivenConcrete, derived: string[] = []): GivenConcrete {
  const isDerived = (key: string): boolean => derived.includes(`concrete.${key}`);
  return withOwnDilation(withOwnCracks(given, isDerived), isDerived);
}

/** The keys of the total-strain laws choose them, unless another is named. */
function withOwnCracks(given: GivenConcrete, isDerived: IsDerived): GivenConcrete {
  const { model, fc, aggregate } = given;
  if (model === undefined || isTotalStrain(model)) return given;
  const fresh = resolveConcrete({ fc, aggregate, model });
  const isResolved = TOTAL_STRAIN_KEYS.every((key) => key in given);
  const own: string[] = TOTAL_STRAIN_KEYS.filter((key) => key in given && !(isResolved && given[key] === fresh[key]));
  if (given.lateralFloor !== undefined) own.push("lateralFloor");
  if (own.length === 0) return given;
  if (!isDerived("model")) refuse(own, "only the total-strain laws have it: concrete.model predictive or eder2010");
  const isDefault = ([key, value]: [string, unknown]): boolean =>
    isDerived(key) && value === fresh[key as keyof Concrete];
  return { ...Object.fromEntries(Object.entries(given).filter((entry) => !isDefault(entry))), fc };
}

/** Those of `plastic-damage` choose it likewise. */
function withOwnDilation(given: GivenConcrete, isDerived: IsDerived): GivenConcrete {
  const { model = impliedModel(given), fc, law, parameters } = given;
  if (model === "plastic-damage") return given;
  const { dilation, ...others } = given;
  const own = isDerived("dilation") ? undefined : dilation;
  if (model === "fracture-plastic" && isDerived("model")) {
    const implied = impliedModel({ fc, law, parameters, dilation: own });
    return implied === model ? others : { ...given, model: implied };
  }
  return own === undefined ? others : refuse(["dilation"], "only concrete.model: plastic-damage has it");
}
