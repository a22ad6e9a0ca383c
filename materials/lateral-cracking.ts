/** Vecchio and Collins: the part of its compressive stress that concrete keeps when stretched across. */
export function lateralCrackingFactor(lateralA: number, lateralB: number, peakStrain: number): number {
  const excess = Math.sqrt(lateralA * lateralA + lateralB * lateralB) / peakStrain - 0.37;
  return excess <= 0 ? 1 : 1 / (1 + 0.27 * excess);
}

/** The least part of its strength that a strut keeps, however wide the cracks beside it: EN 1992-1-1, 6.5.2(2). */
const CRACKED_STRUT = 0.6;

export const strutFactor = (stretch: number, peakStrain: number): number =>
  Math.max(CRACKED_STRUT, lateralCrackingFactor(stretch, 0, peakStrain));
