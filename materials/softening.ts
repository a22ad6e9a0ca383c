// Tension softening, regularised by the crack band: the area under the curve is Gf/h.
import { curveProperties } from "../model/softening-curve.js";
import type { Concrete, SofteningCurve } from "../model/types.js";

export type TensionProperties = Pick<Concrete, "E" | "ft" | "Gf" | "softening">;

/** Stress over ft against x = w ft/Gf. Every curve that softens has unit area. */
interface Softening {
  /** Writes the value and its slope to out[0] and out[1]. */
  curve(out: Float64Array, x: number): void;
  steepest: number;
  /** Of a curve given as points. */
  corners?: [x: number, y: number][];
}

/** Cornelissen, Hordijk and Reinhardt (1986): c₁ = 3, c₂ = 6.93, no stress beyond w = 5.136 Gf/ft. */
const HORDIJK_END = 5.136;
const HORDIJK_TAIL = 28 * Math.exp(-6.93);

const SOFTENING: Record<Exclude<Concrete["softening"], SofteningCurve>, Softening> = {
  exponential: {
    curve(out, x) {
      out[0] = Math.exp(-x);
      out[1] = -out[0];
    },
    steepest: 1,
  },
  linear: {
    curve(out, x) {
      out[0] = Math.max(0, 1 - x / 2);
      out[1] = x < 2 ? -0.5 : 0;
    },
    steepest: 0.5,
  },
  hordijk: {
    curve(out, x) {
      const r = Math.min(1, x / HORDIJK_END);
      const decay = Math.exp(-6.93 * r);
      const cubic = 1 + 27 * r * r * r;
      out[0] = r < 1 ? cubic * decay - r * HORDIJK_TAIL : 0;
      out[1] = r < 1 ? ((81 * r * r - 6.93 * cubic) * decay - HORDIJK_TAIL) / HORDIJK_END : 0;
    },
    steepest: (6.93 + HORDIJK_TAIL) / HORDIJK_END,
  },
  brittle: { curve: (out) => void out.fill(0), steepest: 0 },
  plastic: {
    curve(out) {
      out[0] = 1;
      out[1] = 0;
    },
    steepest: 0,
  },
};

function throughPoints(points: SofteningCurve): Softening {
  const { ft, Gf } = curveProperties(points);
  const corners = points.map(([width, stress]): [number, number] => [(width * ft) / Gf, stress / ft]);
  const slopes = corners.map(([x, y], k) =>
    k + 1 < corners.length ? (corners[k + 1][1] - y) / (corners[k + 1][0] - x) : 0,
  );
  return {
    curve(out, x) {
      let k = 0;
      while (k + 1 < corners.length && corners[k + 1][0] <= x) k++;
      out[0] = corners[k][1] + slopes[k] * (x - corners[k][0]);
      out[1] = slopes[k];
    },
    steepest: -Math.min(...slopes),
    corners,
  };
}

function softeningOf({ softening }: TensionProperties): Softening {
  return typeof softening === "string" ? SOFTENING[softening] : throughPoints(softening);
}

/** The y of a polyline where x + tilt y is `total`. Short of snap-back that sum rises along it. */
function crossing(corners: [number, number][], tilt: number, total: number): number {
  for (let k = 1; k < corners.length; k++) {
    const end = corners[k][0] + tilt * corners[k][1];
    if (total >= end) continue;
    const start = corners[k - 1][0] + tilt * corners[k - 1][1];
    return corners[k][1] + ((corners[k - 1][1] - corners[k][1]) * (end - total)) / (end - start);
  }
  return 0;
}

/** The widest band whose stress-strain curve does not snap back, mm. */
export function snapBackLimit(properties: TensionProperties): number {
  const { E, ft, Gf } = properties;
  return (E * Gf) / (softeningOf(properties).steepest * ft * ft);
}

/** A band may be this part of the limit before its strength is lowered; at the limit the curve is vertical. */
const SAFE_BAND = 0.95;

export class TensionLaw {
  private readonly E: number;
  private readonly ft: number;
  private readonly Gf: number;
  private readonly softening: Softening;
  private readonly widestBand: number;
  private readonly point = new Float64Array(2);

  constructor(properties: TensionProperties) {
    this.E = properties.E;
    this.ft = properties.ft;
    this.Gf = properties.Gf;
    this.softening = softeningOf(properties);
    this.widestBand = SAFE_BAND * snapBackLimit(properties);
  }

  /** ft, lowered in a band past the snap-back limit so that it still releases Gf. */
  strength(band: number): number {
    return band <= this.widestBand ? this.ft : this.ft * Math.sqrt(this.widestBand / band);
  }

  /** The stress over ft of a crack whose width is x Gf/ft. */
  partLeft(x: number): number {
    if (x <= 0) return 1;
    this.softening.curve(this.point, x);
    return this.point[0];
  }

  /** The same, for a `decay` of e^(−x). */
  partLeftAtDecay(decay: number): number {
    if (this.softening === SOFTENING.exponential) return Math.max(0, decay);
    return this.partLeft(-Math.log(Math.max(Number.EPSILON, decay)));
  }

  /** The stress on first loading to `strain`, which is the elastic strain plus the crack strain. */
  envelope(strain: number, band: number): number {
    const ft = this.strength(band);
    const crackingStrain = ft / this.E;
    if (strain <= crackingStrain) return this.E * strain;
    const scale = (band * ft) / this.Gf;
    const { corners } = this.softening;
    if (corners) return ft * crossing(corners, scale * crackingStrain, scale * strain);
    const { point } = this;
    // Newton on y = curve(scale (strain − y ε_t)). The named curves are convex, so from y = 0 it rises to the root.
    let y = 0;
    for (let iteration = 0; iteration < 30; iteration++) {
      this.softening.curve(point, scale * (strain - y * crackingStrain));
      const change = (point[0] - y) / (1 + point[1] * scale * crackingStrain);
      y += change;
      if (Math.abs(change) * scale * crackingStrain < 1e-3) break;
    }
    return ft * y;
  }
}
