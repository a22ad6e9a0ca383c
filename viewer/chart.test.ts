import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { type Chart, chartPixels, chartSvg } from "./chart.js";
import { figure } from "./document.js";

/** The texts of a drawing, which must be well-formed XML, with their places. */
function textsOf(svg: string): Map<string, number[]> {
  const [parser, texts] = [new SaxesParser(), new Map<string, number[]>()];
  let place: number[] = [];
  parser.on("opentag", ({ attributes }) => {
    place = (/translate\((\S+) (\S+)\)/.exec(`${attributes.transform}`) ?? []).slice(1).map(Number);
  });
  parser.on("text", (text) => text.trim() && texts.set(text, place));
  parser.write(svg).close();
  return texts;
}

const chart: Chart = { title: "", xLabel: "", yLabel: "", series: [{ label: "", points: [[0, 0]], mark: [0.4, 30] }] };

test("a chart puts its points where its ticks say", () => {
  const svg = chartSvg(chart);
  const [x, y] = (/matrix\([^)]*,([\d.]+),([\d.]+)\)/.exec(svg) ?? []).slice(1).map(Number);
  const texts = textsOf(svg);
  expect([texts.get("0.4")?.[0], texts.get("30")?.[1]]).toEqual([x, y].map((pixel) => expect.closeTo(pixel, 0)));
  expect(chartPixels(chart, [[0.4, 30]])).toEqual([[x, y].map((pixel) => expect.closeTo(pixel, 0))]);
});

test("an axis reaches below zero for a negative value, and not for round-off", () => {
  const lowest = (y: number) => {
    const texts = textsOf(
      chartSvg({
        ...chart,
        series: [
          {
            label: "",
            points: [
              [1, y],
              [2, 100],
            ],
          },
        ],
      }),
    );
    return [...texts.keys()].filter((text) => text.startsWith("−")).length;
  };
  expect([lowest(-1e-9), lowest(-5)]).toEqual([0, 1]);
  expect(
    textsOf(
      chartSvg({
        ...chart,
        series: [
          {
            label: "",
            points: [
              [50, 90],
              [60, 100],
            ],
          },
        ],
      }),
    ).has("0"),
  ).toBe(true);
});

test("words stay words, and a page's link saves the drawing that it shows", () => {
  const words = `<script>{a|b} "&\u0001`;
  const named: Chart = { ...chart, title: words, series: [{ label: `a ${words}`, points: [[`b ${words}`, 1]] }] };
  const [, name, address] = /download="(.*?)" href="data:image\/svg\+xml,(.*?)"/.exec(figure(named).text) ?? [];
  const shown = words.replace("\u0001", " ");
  expect(name).toBe("script-a-b.svg");
  expect([...textsOf(decodeURIComponent(address)).keys()]).toEqual(
    expect.arrayContaining([shown, `a ${shown}`, `b ${shown}`]),
  );
});
