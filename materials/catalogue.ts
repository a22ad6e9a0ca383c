// Every solid material, by name.
import { InputError, type InputProblem } from "../model/errors.js";
import type { Concrete } from "../model/types.js";
import { ElasticLaw, elastic } from "./elastic.js";
import { fracturePlastic } from "./fracture-plastic/material.js";
import { withLinks } from "./linked.js";
import type { ConcreteProperties, Elasticity, Material } from "./material.js";
import { plasticDamage } from "./plastic-damage/material.js";
import type { SolidLaw } from "./solid.js";
import { eder2010, predictive } from "./total-strain/material.js";

const MATERIALS: Material[] = [elastic, fracturePlastic, plasticDamage, predictive, eder2010];

/** Plain data that any thread can make a law from. */
export interface Solid<Properties extends Elasticity = Elasticity> {
  law: string;
  properties: Properties;
  /** Whether links keep it from failing in transverse shear, whatever its law. */
  hasLinks?: boolean;
}

export const isBuiltIn = (law: string): boolean => MATERIALS.some(({ name }) => name === law);

/** Each text of a module is a material of its own, so that a model finds only the one that it was given. */
export function lawKey({ law, lawRevision }: { law: string; lawRevision?: string }): string {
  return lawRevision === undefined || isBuiltIn(law) ? law : `${law} ${lawRevision}`;
}

/** Adds a material on the calling thread. */
export function registerMaterial(material: Material): void {
  if (MATERIALS.includes(material)) return;
  if (MATERIALS.some(({ name }) => name === material.name)) {
    throw new InputError({ field: "concrete.law", cause: `a law named "${material.name}" exists already` });
  }
  MATERIALS.push(material);
}

export function findMaterial<Properties extends Elasticity>({ law }: Solid<Properties>): Material<Properties> {
  const found = MATERIALS.find(({ name }) => name === law);
  if (found) return found as Material<Elasticity>;
  const [name, revision] = law.split(" ");
  const names = MATERIALS.map((material) => material.name).filter((known) => !known.includes(" "));
  const cause = revision
    ? `the module of ${name}, revision ${revision}, is not loaded or has changed; give it with --law`
    : `no law is named ${JSON.stringify(law)}; there are ${names.join(", ")}, and --law loads one of your own`;
  throw new InputError({ field: "concrete.law", cause });
}

/** The law of a solid on this thread. `memory` is what its material allocated. */
export function createLaw(solid: Solid, memory: unknown): SolidLaw {
  const law = findMaterial(solid).create(solid.properties, memory);
  return solid.hasLinks ? withLinks(law, new ElasticLaw(solid.properties.E, solid.properties.nu).shearModulus) : law;
}

export function elasticSolid({ E, nu }: Elasticity): Solid {
  return { law: elastic.name, properties: { E, nu } };
}

/** The concrete of a member of effective depth `depth`. Throws if its law does not take its parameters. */
export function concreteSolid(concrete: Concrete, depth: number): Solid<ConcreteProperties> {
  const named = concrete.law ?? concrete.model;
  const law = lawKey({ ...concrete, law: named });
  const declared = findMaterial({ law, properties: concrete }).parameters ?? {};
  const problems = Object.entries(concrete.parameters ?? {}).flatMap(([name, value]): InputProblem[] => {
    const field = `concrete.parameters.${name}`;
    if (!Object.hasOwn(declared, name)) {
      return [{ field, cause: `the law ${named} takes ${Object.keys(declared).join(", ") || "no parameters"}` }];
    }
    const [least, most] = declared[name].range;
    return value >= least && value <= most ? [] : [{ field, cause: `must be from ${least} to ${most}, not ${value}` }];
  });
  if (problems.length > 0) throw new InputError(problems);
  const defaults = Object.entries(declared).map(([name, parameter]) => [name, parameter.default]);
  const parameters = { ...Object.fromEntries(defaults), ...concrete.parameters };
  return { law, properties: { ...concrete, parameters, depth } };
}
