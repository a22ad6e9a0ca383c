// Concrete in compression, as both laws of plasticity have it: the uniaxial curve against the plastic shortening, and
// what confinement adds on the surface of Lubliner et al. (1989).

/** Their α, from Kupfer's biaxial strength of 1.16 fc. */
export const BIAXIAL_GAIN = 0.12;
/** Their γ, from a tensile meridian that is 2/3 of the compressive one. */
export const MERIDIAN_GAIN = 3;
/** The effective stress keeps this part of fc, so that the surface never shrinks to a point. Damage takes it away. */
export const LAST_COMPRESSION = 0.1;

/** Concrete is linear up to this part of fc. */
export const ELASTIC_LIMIT = 0.4;

/** The plastic part of Feenstra's peak strain, 5 fc / 3E. */
export const plasticPeakStrain = (fc: number, E: number): number => (2 * fc) / (3 * E);

/** The plastic shortening beyond the peak at which nothing is left; the parabola then has the area Gc / band. */
export const crushingRange = (fc: number, Gc: number, band: number): number => (1.5 * Gc) / (fc * band);

/** The stress over fc: a parabola up to the peak, and another down from it. */
export function crushingCurve(shortening: number, peak: number, range: number): number {
  if (shortening < peak) {
    const rise = shortening / peak;
    return ELASTIC_LIMIT + (1 - ELASTIC_LIMIT) * rise * (2 - rise);
  }
  const fall = (shortening - peak) / range;
  return Math.max(0, 1 - fall * fall);
}
