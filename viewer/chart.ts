// A line and scatter chart as a self-contained SVG, drawn by Apache ECharts. It needs no DOM.
import type { EChartsOption, EChartsType, LineSeriesOption } from "echarts";
import { echarts } from "./echarts.js";

export type XY = [x: number, y: number];

export interface Series {
  /** A series with an empty label stays out of the legend. */
  label: string;
  /** An x that is text puts the whole axis in categories, in their order of appearance. A y of NaN is not drawn. */
  points: [x: number | string, y: number][];
  style?: "line" | "dashed" | "dotted" | "points" | "line-points" | "area";
  /** By default the palette's next; `hue` names a place in the palette instead. */
  colour?: string;
  hue?: number;
  /** The shape of its points, and their fill if that is not their colour. */
  symbol?: keyof typeof SYMBOLS;
  fill?: string;
  /** For one of a crowd. */
  faint?: boolean;
  /** One point to single out, such as a curve's failure. */
  mark?: XY;
}

export interface Chart {
  title: string;
  /** What it is saved as, without the ending; by default its title. */
  file?: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  /** By default an axis spans its data and zero, out to round numbers. */
  xRange?: XY;
  yRange?: XY;
}

/** In pixels. With no height the plot keeps its own, and the legend is added below it. */
export interface ChartSize {
  width: number;
  height?: number;
}

/** Okabe and Ito's colours, which stay apart under colour blindness. Their yellow is too pale. */
export const COLOURS = { blue: "#0072b2", vermilion: "#d55e00", green: "#009e73", purple: "#b0568c", ink: "#1c2128" };
const PALETTE = [COLOURS.blue, COLOURS.vermilion, COLOURS.green, COLOURS.purple, "#e69f00", "#56b4e9", "#777777"];
/** For each round of the palette. */
const ROUNDS: (number[] | "solid")[] = ["solid", [8, 3], [2, 3]];
const DASHES: Partial<Record<string, number[]>> = { dashed: [6, 4], dotted: [2, 3] };

const SYMBOLS = {
  dot: ["circle", 4],
  ring: ["circle", 7],
  halo: ["circle", 16],
  square: ["rect", 8],
  triangle: ["triangle", 10],
  diamond: ["diamond", 12],
} as const;

export const SVG_FONT = "Helvetica, Arial, sans-serif";
const FONT_SIZE = 12;
const SAVED: ChartSize = { width: 640 };
const PLOT_HEIGHT = 300;
const MARGIN = { left: 60, right: 20, axis: 44, title: 36, untitled: 12 };
const LEGEND = { most: 24, swatch: 22, gap: 10, row: 23, longest: 60 };

/** XML allows no control character or half of a surrogate pair, even escaped. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

const shorten = (text: string, length: number): string =>
  printable(text.length > length ? `${text.slice(0, length - 1)}…` : text);

export const colourOfHue = (hue: number): string => PALETTE[hue % PALETTE.length];

const hasPoints = ({ style }: Series): boolean => style === "points" || style === "line-points";

function axisOption(name: string, range: XY | undefined, categories: string[] | null) {
  const common = {
    name: printable(name),
    nameLocation: "middle",
    nameTextStyle: { color: COLOURS.ink },
    axisLine: { show: true, onZero: false, lineStyle: { color: "#444" } },
    splitLine: { show: true, lineStyle: { color: "#e4e4e4" } },
  } as const;
  if (categories) {
    const axisLabel = {
      color: COLOURS.ink,
      interval: 0,
      overflow: "truncate",
      width: 540 / categories.length,
    } as const;
    return { ...common, type: "category", data: categories, axisLabel, splitLine: { show: false } } as const;
  }
  const formatter = (value: number): string =>
    range?.includes(value) && value !== +value.toPrecision(2) ? "" : String(+value.toPrecision(8)).replace("-", "−");
  const axisLabel = { color: COLOURS.ink, hideOverlap: true, formatter };
  return { ...common, type: "value", min: range?.[0], max: range?.[1], axisLabel } as const;
}

function seriesOptions(series: Series, place: number, inCategories: boolean): LineSeriesOption[] {
  const hue = series.hue ?? (series.colour ? 0 : place);
  const { label, style = "line", colour = colourOfHue(hue), fill = colour, mark } = series;
  const [symbol, symbolSize] = SYMBOLS[series.symbol ?? "ring"];
  const opacity = series.faint ? 0.4 : 1;
  const type = DASHES[style] ?? ROUNDS[Math.floor(hue / PALETTE.length) % ROUNDS.length];
  const line: LineSeriesOption = {
    type: "line",
    name: printable(label),
    silent: true,
    emphasis: { disabled: true },
    connectNulls: true,
    data: series.points.map(([x, y]) => [inCategories ? printable(String(x)) : x, y]),
    symbol: hasPoints(series) ? symbol : "none",
    symbolSize,
    showAllSymbol: true,
    itemStyle: { color: fill, borderColor: colour, borderWidth: 1, opacity },
    lineStyle: { color: colour, width: style === "points" ? 0 : 1.8, type, opacity },
    ...(style === "area" && { areaStyle: { color: colour, opacity: 0.25 } }),
  };
  return mark ? [line, { ...line, name: "", data: [mark], symbol }] : [line];
}

/** A value that only rounding has made negative would add a whole interval below zero. */
function floorOf({ series }: Chart): { min: 0 } | null {
  const ys = series.flatMap(({ points }) => points.map(([, y]) => y)).filter(Number.isFinite);
  const [least, most] = [Math.min, Math.max].map((pick) => ys.reduce((a, b) => pick(a, b), 0));
  return least < 0 && least > -1e-3 * most ? { min: 0 } : null;
}

function legendRows(labels: string[], width: number): number {
  let [rows, used] = [0, Infinity];
  for (const label of labels) {
    const entry = LEGEND.swatch + 7 + echarts.format.getTextRect(label, `${FONT_SIZE}px ${SVG_FONT}`).width;
    if (used + entry > width) [rows, used] = [rows + 1, 0];
    used += entry + LEGEND.gap;
  }
  return rows;
}

function layOut(chart: Chart, { width, height: given }: ChartSize): { option: EChartsOption; height: number } {
  const xs = chart.series.flatMap(({ points }) => points.map(([x]) => x));
  const categories = xs.some((x) => typeof x === "string") ? [...new Set(xs.map((x) => printable(String(x))))] : null;
  const named = [
    ...new Set(chart.series.flatMap(({ label, points }) => (label && points.length ? printable(label) : []))),
  ];
  const listed = named.slice(0, LEGEND.most);
  const formatter = (label: string): string =>
    shorten(label, Math.min(LEGEND.longest, Math.floor(width / 8))) +
    (named.length > listed.length && label === listed.at(-1) ? `, and ${named.length - listed.length} more` : "");
  const isPlainLine = (name: string): boolean =>
    !chart.series.some((series) => printable(series.label) === name && hasPoints(series));
  const legendHeight = LEGEND.row * legendRows(listed.map(formatter), width - 2 * LEGEND.gap);
  const top = chart.title ? MARGIN.title : MARGIN.untitled;
  const bottom = MARGIN.axis + legendHeight + 4;
  const height = given ?? top + PLOT_HEIGHT + bottom;
  const option: EChartsOption = {
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: SVG_FONT, fontSize: FONT_SIZE },
    title: {
      text: shorten(chart.title, 76),
      left: LEGEND.gap,
      top: 4,
      textStyle: { fontSize: 14, color: COLOURS.ink },
    },
    grid: { left: MARGIN.left, right: MARGIN.right, top, bottom },
    xAxis: { ...axisOption(chart.xLabel, chart.xRange, categories), nameGap: 26 },
    yAxis: { ...axisOption(chart.yLabel, chart.yRange, null), ...(!chart.yRange && floorOf(chart)), nameGap: 42 },
    legend: {
      data: listed.map((name) => ({ name, ...(isPlainLine(name) && { itemStyle: { opacity: 0 } }) })),
      formatter,
      selectedMode: false,
      left: LEGEND.gap,
      right: LEGEND.gap,
      top: height - legendHeight,
      padding: 0,
      itemWidth: LEGEND.swatch,
      itemHeight: 12,
      itemGap: LEGEND.gap,
      textStyle: { color: COLOURS.ink },
    },
    series: chart.series.flatMap((series, place) => seriesOptions(series, place, categories !== null)),
  };
  return { option, height };
}

function withChart<Result>(chart: Chart, size: ChartSize, read: (drawn: EChartsType) => Result): Result {
  const { option, height } = layOut(chart, size);
  const drawn = echarts.init(null, null, { renderer: "svg", ssr: true, width: size.width, height });
  try {
    drawn.setOption(option);
    return read(drawn);
  } finally {
    drawn.dispose();
  }
}

export function chartSvg(chart: Chart, size: ChartSize = SAVED): string {
  const svg = withChart(chart, size, (drawn) => drawn.renderToSVGString());
  const title = `<title>${echarts.format.encodeHTML(printable(chart.title))}</title>`;
  return `${svg.replace(">", () => ` role="img">${title}`)}\n`;
}

/** Where points of the data lie in the chart's picture. */
export const chartPixels = (chart: Chart, points: XY[], size: ChartSize = SAVED): XY[] =>
  withChart(chart, size, (drawn) => points.map((point) => drawn.convertToPixel("grid", point) as XY));

/** A drawing as the target of a link, or the source of an image. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export const chartFile = ({ title, file = title }: Chart): string =>
  `${
    file
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 80) ?? "chart"
  }.svg`;
