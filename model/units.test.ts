import fc from "fast-check";
import { expect, test } from "vitest";
import { ValueError } from "./numbers.js";
import { parseQuantity, type QuantityKind, UNITS } from "./units.js";

// The factors are those of NIST Special Publication 811.
test.each<[string, QuantityKind, number]>([
  ["5.75 in", "length", 146.05],
  ['5 3/4"', "length", 146.05],
  ["5/8 in", "length", 15.875],
  [`24'-6 1/2"`, "length", 7480.3],
  ["5 ft 6 in", "length", 1676.4],
  ["1'500", "length", 1500],
  ["7 ft", "length", 2133.6],
  ["0,22m", "length", 220],
  ["1 500 mm", "length", 1500],
  ["1.500,5", "length", 1500.5],
  ["1,500.5", "length", 1500.5],
  ["4000 psi", "stress", 27.57903],
  ["60 KSI", "stress", 413.6854],
  ["30 N/mm²", "stress", 30],
  ["2.1e5 mpa", "stress", 210_000],
  ["100 kips", "force", 444.8222],
  ["1 kip·ft", "moment", 1.355818],
  ["140 N/m", "fractureEnergy", 0.14],
  ["0,058", "fractureEnergy", 0.058],
  ["1 lbf/in", "fractureEnergy", 0.1751268],
  ["150 pcf", "density", 2402.769],
  ["1.32 %", "ratio", 0.0132],
  ["3 ‰", "ratio", 0.003],
  ["45°", "angle", 45],
])("%s is read", (text, kind, value) => {
  expect(parseQuantity(text, kind) / value).toBeCloseTo(1, 6);
});

test.each([
  ["1,500", /ambiguous.*1500 or 1\.5/],
  ["1,500 mm", /ambiguous/],
  ["220 MPa", /not a unit.*mm, m, in/],
  ["5 m 6 in", /not a unit/],
  ["100-200", /not a unit/],
  ["2 20", /not a number/],
  ["1.2.3", /not a number/],
  ["1e999", /not a number/],
  ["", /not a number/],
])("the length %j is refused", (text, cause) => {
  expect(() => parseQuantity(text, "length")).toThrow(cause);
});

test("a known decimal comma settles 1,500 and 1.500", () => {
  expect(parseQuantity("1,500", "length", ",")).toBe(1.5);
  expect(parseQuantity("1.500", "length", ",")).toBe(1500);
});

test("a number in any unit, case, spacing and decimal mark is read rightly or called ambiguous", () => {
  const units = Object.entries(UNITS).flatMap(([kind, table]) =>
    Object.entries(table).map(([unit, factor]) => ({ kind: kind as QuantityKind, unit, factor })),
  );
  const numbers = fc
    .tuple(fc.integer({ min: 1, max: 1e7 }), fc.nat(5))
    .map(([digits, places]) => digits / 10 ** places);
  const style = fc.tuple(fc.constantFrom(".", ","), fc.constantFrom("", " ", "\u00a0"), fc.boolean());
  fc.assert(
    fc.property(numbers, fc.constantFrom(...units), style, (value, { kind, unit, factor }, [mark, gap, upper]) => {
      const digits = String(value).replace(".", mark);
      const read = () => parseQuantity(`${digits}${gap}${upper ? unit.toUpperCase() : unit}`, kind);
      if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) expect(read).toThrow(/ambiguous/);
      else expect(read() / (value * factor)).toBeCloseTo(1, 12);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("any text gives a finite number or a clear refusal", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789,. /-+eminft'\"") });
  fc.assert(
    fc.property(texts, (text) => {
      try {
        return Number.isFinite(parseQuantity(text, "length"));
      } catch (error) {
        return error instanceof ValueError;
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});
