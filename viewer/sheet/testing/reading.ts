// Reads a sheet as its checker does: from the printed text alone, with a calculator of its own.

const [INCH, POUND] = [25.4, 4.4482216];

/** In N and mm; longer names first. */
const UNIT_SIZES: Record<string, number> = {
  ...{ "kip·ft/ft": 1000 * POUND, kip·ft: 12_000 * POUND * INCH, kip: 1000 * POUND, psi: POUND / INCH ** 2 },
  ...{ "in²/ft": INCH / 12, "in⁴": INCH ** 4, "in³": INCH ** 3, "in²": INCH ** 2, in: INCH },
  ...{
    "kNm/m": 1e3,
    kNm: 1e6,
    kN: 1e3,
    MPa: 1,
    "mm²/m": 1e-3,
    "mm⁴": 1,
    "mm³": 1,
    "mm²": 1,
    mm: 1,
    "°": Math.PI / 180,
  },
};
const FIGURE = new RegExp(`(\\d+(?:\\.\\d+)?)(?:·10([⁰¹²³⁴-⁹]+))?(?:\\s?(${Object.keys(UNIT_SIZES).join("|")}))?`, "g");

export function textOf(page: string): string {
  return page
    .replace(/<style>.*<\/style>/s, "")
    .replace(/<sup>(.*?)<\/sup>/g, "^($1)")
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
}

function calculate(printed: string): number {
  const script = textOf(printed)
    .replace(
      FIGURE,
      (_, number, power = "⁰", unit) => `(${number * 10 ** Number(power.normalize("NFKC")) * (UNIT_SIZES[unit] ?? 1)})`,
    )
    .replace(/\|([^|]*)\|/g, "abs($1)")
    .replace(
      /[×−√π²^]|ln/g,
      (sign) => ({ "×": "*", "−": "-", "√": "sqrt", π: "PI", "²": "**2", "^": "**" })[sign] ?? "log",
    );
  return new Function(`with (Math) return ${script}`)();
}

/** Each equation that has its numbers put in: what they give, and the result that stands beside them. */
export function printedEquations(page: string): { text: string; worked: number; printed: number }[] {
  const rows = page.matchAll(
    /<div class="numbers">= (.*?)<\/div><\/td><td[^>]* class="number">(?:[^<]*[≤≥] )?([^<]*)/g,
  );
  return [...rows].map(([, numbers, result]) => ({
    text: `${textOf(numbers)} = ${result}`,
    worked: calculate(numbers),
    printed: calculate(result),
  }));
}
