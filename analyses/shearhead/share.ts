import type { ShearheadResult } from "../results/types.js";

/** What the arms carry, in words that follow "the arms carry". */
export function describeShare({ armsShearKn, loadShare, largest }: ShearheadResult): string {
  const share = (shearKn: number, part: number): string =>
    `${shearKn.toFixed(0)} kN (${(100 * part).toFixed(0)} % of the load)`;
  const atRoots = `${share(armsShearKn, loadShare)} at their roots`;
  if (!largest || largest.shearKn === armsShearKn) return atRoots;
  const place = `${largest.distanceMm.toFixed(0)} mm from the column's centre`;
  return `up to ${share(largest.shearKn, largest.loadShare)}, ${place}, and ${atRoots}`;
}
