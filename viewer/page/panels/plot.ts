// A chart on the page: the same SVG that is saved, drawn at the size of its place.
import { csvText } from "../../../model/csv-writer.js";
import { type Chart, type ChartSize, chartPixels, chartSvg, type XY } from "../../chart.js";
import { button, downloadCsv, downloadSvg, downloadSvgAsPng, element } from "../dom.js";

function chartCsv({ xLabel, yLabel, series }: Chart): string {
  const rows = series.flatMap(({ label, points }) => points.map((point) => [label, ...point.map(Number)]));
  return csvText([["series", xLabel, yLabel], ...rows]);
}

export class Plot {
  readonly node = element("figure", { class: "plot", role: "img" });
  private chart: Chart = { title: "", xLabel: "", yLabel: "", series: [] };
  private pending = 0;

  constructor() {
    new ResizeObserver(() => this.draw()).observe(this.node);
  }

  /** Its title is shown only in what is saved. */
  set(chart: Chart): this {
    this.chart = chart;
    const labels = chart.series.flatMap(({ label, points }) => (label && points.length > 0 ? label : []));
    this.node.setAttribute("aria-label", `${chart.yLabel} against ${chart.xLabel}: ${labels.join("; ")}`);
    this.pending ||= requestAnimationFrame(() => this.draw());
    return this;
  }

  /** Buttons that save the chart under `name()`. */
  saveButtons(name: () => string, csv = () => chartCsv(this.chart)): HTMLElement {
    return element(
      "div",
      { class: "tabs" },
      button("SVG", () => downloadSvg(name(), chartSvg(this.chart)), { title: "Save the chart as a drawing" }),
      button("PNG", () => downloadSvgAsPng(name(), chartSvg(this.chart)), { title: "Save it as a picture" }),
      button("CSV", () => downloadCsv(name(), csv()), { title: "Save its points as a table" }),
    );
  }

  /** Calls back with the index of the point nearest to a click or a drag. */
  onPick(points: () => XY[], picked: (index: number) => void): void {
    const pick = ({ buttons, clientX, clientY }: PointerEvent) => {
      if (buttons !== 1 || points().length === 0) return;
      const { left, top } = this.node.getBoundingClientRect();
      const pixels = chartPixels(this.untitled, points(), this.size);
      const gaps = pixels.map(([x, y]) => Math.hypot(left + x - clientX, top + y - clientY));
      picked(gaps.indexOf(Math.min(...gaps)));
    };
    this.node.addEventListener("pointerdown", pick);
    this.node.addEventListener("pointermove", pick);
  }

  private get untitled(): Chart {
    return { ...this.chart, title: "" };
  }

  private get size(): ChartSize {
    return { width: this.node.clientWidth, height: this.node.clientHeight };
  }

  private draw(): void {
    this.pending = 0;
    if (this.node.clientWidth === 0) return;
    const drawing = new DOMParser().parseFromString(chartSvg(this.untitled, this.size), "image/svg+xml");
    this.node.replaceChildren(drawing.documentElement);
  }
}
