// The national choices that a check to EN 1992-1-1:2004 is made with.
import { ANNEXES, type Annex } from "../../model/annexes.js";
import { RECOMMENDED } from "../../model/design-settings.js";
import type { Model } from "../../model/types.js";

export type Rules = Annex &
  typeof RECOMMENDED & { /** The least that a small column leaves of CRdc. */ CRdcLeast?: number };

/** The source of a line that only an annex asks for. */
export const ANNEX = "national annex";

/** What the model states under `design.ec2` holds before its annex, and that before the recommended values. */
export function rulesOf({ design, derived }: Model): Rules {
  const { beta: _, ...parameters } = design.ec2;
  const annex: Annex = typeof design.annex === "string" ? ANNEXES[design.annex] : (design.annex ?? {});
  const stated = Object.entries(parameters).filter(
    ([key, value]) =>
      value != null && (value !== Reflect.get(RECOMMENDED, key) || !derived.includes(`design.ec2.${key}`)),
  );
  return { ...RECOMMENDED, ...annex, ...Object.fromEntries(stated) };
}
