import type { ShellSection } from "../../elements/shell-section.js";
import { type PlateSteel, STEEL_POISSON } from "../../materials/plate-steel.js";
import type { Model } from "../../model/types.js";
import { ShellPart, type Shells } from "../types.js";

/** The steel of each shell, and where its plate lies. A hollow column has its own yield stress. */
export function shellSections({ shearhead, column, reinforcement }: Model, shells: Shells): ShellSection[] {
  const { Es, fy, hardening } = shearhead ?? reinforcement;
  const arms: PlateSteel = { E: Es, nu: STEEL_POISSON, fy, hardening };
  const tube: PlateSteel = { ...arms, fy: column.fy ?? fy };
  return Array.from(shells.thickness, (thickness, shell) => {
    const part = shells.part[shell];
    let offset = 0;
    if (part === ShellPart.gusset && shearhead?.gusset) {
      const outwards = Math.sign(shells.points[3 * shells.connectivity[shells.start[shell]] + 2] - shearhead.level);
      offset = outwards * (shearhead.flange / 2 + shearhead.gusset.thickness - thickness / 2);
    }
    return { thickness, offset, steel: part === ShellPart.column || part === ShellPart.diaphragm ? tube : arms };
  });
}
