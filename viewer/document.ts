// The frame of a page of tables and charts. It has no script and fetches nothing.
import { type Chart, chartFile, chartSvg, svgAddress } from "./chart.js";
import { type Content, html, Markup } from "./sheet/markup.js";

export const PAGE_FILE = "index.html";

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #222; margin: 2rem auto; padding: 0 1rem; max-width: 66rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 0.5rem; }
table { display: block; overflow-x: auto; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 0.7rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
.number { text-align: right; white-space: nowrap; }
.caution { border-left: 4px solid #e69f00; background: #fdf6e7; padding: 0.5rem 0.9rem; }
figure { margin: 1.5rem 0; break-inside: avoid; }
figcaption { font-size: 13px; padding-left: 15px; }
@media print { figcaption { display: none; } }
svg { display: block; max-width: 100%; height: auto; }
a { color: #0072b2; }
footer { color: #666; margin-top: 2rem; }`;

export const link = (target: string, text: string = target): Markup => html`<a href="${target}">${text}</a>`;

/** A chart, with a link that saves it. */
export function figure(chart: Chart): Markup {
  const svg = chartSvg(chart);
  const save = html`<a download="${chartFile(chart)}" href="${svgAddress(svg)}">Save as SVG</a>`;
  return html`<figure class="chart">${new Markup(svg)}<figcaption>${save}</figcaption></figure>`;
}

export function staticPage(title: string, body: Content, version: string, files: string[]): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<h1>${title}</h1>
${body}
<footer>punchfe ${version}${files.map((file) => html` · ${link(file)}`)}</footer>
</body>
</html>
`.text;
}
