import { type DecimalMark, parseNumber, rounded, ValueError } from "./numbers.js";

const INCH = 25.4;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const KIP = POUND * GRAVITY;
const KSI = (1000 * KIP) / INCH ** 2;

/** Each kind's units as multiples of its first, the unit of a plain number. The likeliest mix-ups come early. */
export const UNITS = {
  length: { mm: 1, m: 1000, in: INCH, cm: 10, ft: FOOT },
  area: { mm2: 1, cm2: 100, in2: INCH ** 2, m2: 1e6 },
  areaPerWidth: { "mm2/m": 1, "cm2/m": 100, "in2/ft": (1000 * INCH ** 2) / FOOT },
  force: { kN: 1, N: 1e-3, MN: 1e3, kip: KIP, lbf: KIP / 1000, tf: GRAVITY, kgf: GRAVITY / 1000 },
  moment: {
    kNm: 1,
    Nmm: 1e-6,
    Nm: 1e-3,
    MNm: 1e3,
    "kip in": (KIP * INCH) / 1000,
    "kip ft": (KIP * FOOT) / 1000,
    "lbf in": (KIP * INCH) / 1e6,
    "lbf ft": (KIP * FOOT) / 1e6,
    kNcm: 0.01,
    kNmm: 1e-3,
    "tf m": GRAVITY,
    "kgf m": GRAVITY / 1000,
  },
  stress: { MPa: 1, GPa: 1e3, psi: KSI / 1000, ksi: KSI, kPa: 1e-3, Pa: 1e-6, psf: KSI / 144000, "kgf/cm2": 0.0980665 },
  fractureEnergy: { "N/mm": 1, "N/m": 1e-3, "lbf/in": KIP / INCH },
  density: { "kg/m3": 1, "t/m3": 1000, "kN/m3": 1000 / GRAVITY, pcf: POUND / (FOOT / 1000) ** 3 },
  angle: { deg: 1, rad: 180 / Math.PI },
  rotation: { mrad: 1, rad: 1000, deg: (1000 * Math.PI) / 180 },
  ratio: { "": 1, "%": 0.01, "‰": 0.001 },
  strain: { "": 1, "‰": 0.001, µε: 1e-6, "%": 0.01 },
  number: { "": 1 },
} satisfies Record<string, Record<string, number>>;

export type QuantityKind = keyof typeof UNITS;

const SYNONYMS = new Map(
  Object.entries({
    '"': "in",
    inch: "in",
    inches: "in",
    "'": "ft",
    feet: "ft",
    "′′": "in",
    "”": "in",
    "''": "in",
    "′": "ft",
    "’": "ft",
    kips: "kip",
    kipsft: "kipft",
    ftkip: "kipft",
    ftkips: "kipft",
    kft: "kipft",
    kipsin: "kipin",
    inkip: "kipin",
    inkips: "kipin",
    lbs: "lbf",
    lbft: "lbfft",
    lbin: "lbfin",
    tonf: "tf",
    tonfm: "tfm",
    lb: "lbf",
    "lb/in": "lbf/in",
    "n/mm2": "mpa",
    "mn/m2": "mpa",
    "kn/mm2": "gpa",
    "kn/m2": "kpa",
    "n/m2": "pa",
    "kg/cm2": "kgf/cm2",
    "j/m2": "n/m",
    "kn/m": "n/mm",
    "nmm/mm2": "n/mm",
    "lb/ft3": "pcf",
    "°": "deg",
    degrees: "deg",
    "mm/m": "‰",
    "μm/m": "με",
    "um/m": "με",
    ue: "με",
    microstrain: "με",
  }),
);

function canonical(unit: string): string {
  const plain = unit
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s^·*.-]/g, "");
  return SYNONYMS.get(plain) ?? plain;
}

export function baseUnit(kind: QuantityKind): string {
  return Object.keys(UNITS[kind])[0];
}

const KNOWN_UNITS = new Set(Object.values(UNITS).flatMap((units) => Object.keys(units).map(canonical)));

/** Whether the text is a unit of any kind. */
export const isUnit = (text: string): boolean => text !== "" && KNOWN_UNITS.has(canonical(text));

function factorOf(unit: string, kind: QuantityKind): number {
  if (unit === "") return 1;
  const found = Object.entries(UNITS[kind]).find(([name]) => name !== "" && canonical(name) === canonical(unit));
  if (found) return found[1];
  const known = Object.keys(UNITS[kind]).filter((name) => name !== "");
  const advice = known.length > 0 ? `use ${known.join(", ")}` : "give a plain number";
  throw new ValueError(`"${unit}" is not a unit of this value; ${advice}`);
}

const FRACTION = /^(?:(\d+)[\s-]+)?(\d+)\/([1-9]\d*)\s*(\D.*)$/;
const FEET_AND_INCHES = /^([-−]?)(\d+)\s*(?:['′’]|ft)(\s*-)?\s*(\d[\d\s./-]*?)\s*(["″”]|''|in)?$/i;
const NUMBER_AND_UNIT = /^([-+−]?[.,]?\d(?:[\d.,]|[\s'’](?=\d))*(?:e[-+]?\d+)?)\s*(.*)$/i;

/** Reads `220`, `5.75 in`, `5/8 in`, `24'-6"` or `1,32 %` as a number in the kind's own unit. */
export function parseQuantity(text: string, kind: QuantityKind, mark?: DecimalMark): number {
  const trimmed = text.trim();
  const [, minus, feet, hyphen, inches, inchMark] = (kind === "length" && FEET_AND_INCHES.exec(trimmed)) || [];
  // Without either, 1'500 is a Swiss 1500.
  if (hyphen || inchMark)
    return convert(12 * Number(feet) + parseQuantity(`${inches} in`, kind, ".") / INCH, minus ? -INCH : INCH);
  const fraction = FRACTION.exec(trimmed);
  if (fraction) {
    const [, whole = "0", numerator, denominator, unit] = fraction;
    return convert(Number(whole) + Number(numerator) / Number(denominator), factorOf(unit, kind));
  }
  const parts = NUMBER_AND_UNIT.exec(trimmed);
  if (!parts) throw new ValueError(`"${text}" is not a number`);
  return convert(parseNumber(parts[1], mark), factorOf(parts[2], kind));
}

/** Rounds off the product's last bit, so that `5.75 in` and `146.05` are the same number. */
function convert(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** A question about the unit, if a plain number would lie in the range in another one; otherwise nothing. */
export function suspectUnit(value: number, kind: QuantityKind, [min, max]: [number, number]): string {
  const fits = Object.entries(UNITS[kind])
    .filter(([, factor]) => factor !== 1 && value * factor >= min && value * factor <= max)
    .slice(0, 2)
    .map(([unit]) => `"${value} ${unit}"`);
  if (fits.length === 0) return "";
  const plain = baseUnit(kind) === "" ? "a fraction" : `in ${baseUnit(kind)}`;
  return `; is the unit wrong? A plain number is ${plain}: did you mean ${fits.join(" or ")}?`;
}

/** A message that a ratio is out of range, for a table that has it in per cent where a model has a fraction. */
export function inPerCent(message: string): string {
  const percent = (fraction: string): number => rounded(100 * Number(fraction));
  return message.replace(
    /(\S+) (is outside the \w+) (\S+) to ([\d.]+).*/,
    (_, value, words, min, max) => `${percent(value)} % ${words} ${percent(min)} to ${percent(max)} %`,
  );
}
