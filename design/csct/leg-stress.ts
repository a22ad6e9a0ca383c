// The stress in a leg of shear reinforcement that the critical shear crack crosses, in N and mm.
import type { ShearReinforcement } from "../../model/types.js";
import { toRadians } from "../connection.js";

/** The crack's opening over ψ × the height above its tip, and its slope: Fernández Ruiz and Muttoni (2009), eq. 6. */
const KAPPA = 0.5;
const CRACK_ANGLE = Math.PI / 4;

export interface Crossing {
  /** The crack's opening along the leg for a unit rotation, eq. 7. */
  opening: number;
  /** Above the compression face. */
  height: number;
  /** Along the leg from the crack to its nearer and farther anchorage. */
  near: number;
  far: number;
}

/** Null if the crack, which rises at 45° from the column's face, misses a leg whose middle is at `distance`. */
export function crossingOf({ bottom, top, angle }: ShearReinforcement, distance: number): Crossing | null {
  const beta = toRadians(angle);
  const lean = Math.cos(beta) / Math.sin(beta);
  const height = (distance + (lean * (bottom + top)) / 2) / (1 + lean);
  if (height <= bottom || height >= top) return null;
  const lengths = [height - bottom, top - height].map((rise) => rise / Math.sin(beta));
  return {
    opening: KAPPA * height * Math.cos(CRACK_ANGLE + beta - Math.PI / 2),
    height,
    near: Math.min(...lengths),
    far: Math.max(...lengths),
  };
}

/**
 * The elastic stress at the crack in a leg that it stretches by `opening`. With rigid-plastic bond the stress
 * falls by `decay` = 4 τb/db for each mm from the crack; 0 is a smooth leg.
 */
export function stressAtCrack({ near, far }: Crossing, opening: number, Es: number, decay: number): number {
  const stretch = Es * opening;
  if (decay > 0) {
    const withinBond = Math.sqrt(decay * stretch);
    if (withinBond <= decay * near) return withinBond;
    const oneHeadLoaded = Math.sqrt(2 * (decay * near) ** 2 + 2 * decay * stretch) - decay * near;
    if (oneHeadLoaded <= decay * far) return oneHeadLoaded;
  }
  return (stretch + (decay * (near ** 2 + far ** 2)) / 2) / (near + far);
}
