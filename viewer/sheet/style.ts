/** For anything inside an element of the class `sheet`. It brings its own paper, so it suits a dark page too. */
export const SHEET_STYLE = `
.sheet { font: 9.5pt/1.35 system-ui, sans-serif; color: #111; background: #fff; overflow-wrap: break-word; }
.sheet h1 { font-size: 16pt; margin: 0; }
.sheet h2 { font-size: 13pt; margin: 5mm 0 1.5mm; border-bottom: 1.5pt solid; }
.sheet h3 { font-size: 11.5pt; margin: 7mm 0 2mm; border-bottom: 0.75pt solid; }
.sheet h4 { font-size: 10pt; margin: 5mm 0 1.5mm; }
.sheet :is(h2, h3, h4, .lead, .step, thead) { break-after: avoid; }
.sheet :is(tr, figure, li, .result) { break-inside: avoid; }
.sheet p { margin: 1.5mm 0; }
.sheet a { color: #005a8c; }
.sheet :is(sub, sup) { line-height: 0; font-size: 78%; }
.sheet math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; font-size: 105%; margin: 0.5mm 0; }
.sheet table { width: 100%; margin: 2mm 0; border-collapse: collapse; font: inherit; font-variant-numeric: tabular-nums; }
.sheet :is(th, td) { padding: 0.7mm 1.5mm; border-bottom: 0.5pt solid #ccc; text-align: left; vertical-align: baseline; }
.sheet thead th { border-bottom-color: #111; font-size: 8.5pt; }
.sheet .number { text-align: right; white-space: nowrap; }
.sheet .inputs th { width: 36mm; font-weight: normal; color: #444; }
.sheet .calculation { table-layout: fixed; }
.sheet .calculation thead th:nth-child(1) { width: 21mm; }
.sheet .calculation thead th:nth-child(3) { width: 25mm; }
.sheet .calculation thead th:nth-child(4) { width: 28mm; }
.sheet div + .source { margin-top: 10mm; break-before: page; }
.sheet .step th { padding-top: 2.5mm; font-style: italic; }
.sheet :is(.numbers, .lead, .notes) { color: #444; }
.sheet .result { padding: 1.5mm 2mm; border: 0.75pt solid; break-before: avoid; }
.sheet .passes { color: #006b3c; white-space: nowrap; }
.sheet .fails { color: #b3001b; white-space: nowrap; }
.sheet ul { margin: 1.5mm 0; padding-left: 5mm; }
.sheet .warnings li::marker { content: "!  "; font-weight: bold; color: #b3001b; }
.sheet .plan { display: flex; flex-wrap: wrap; gap: 2mm 8mm; align-items: center; margin: 2mm 0; }
.sheet .plan ul { list-style: none; padding: 0; }
.sheet .plan li { display: flex; gap: 2mm; align-items: center; }
.sheet .plan text { font-size: 2.9px; fill: #111; }
.sheet .plan path { fill: none; stroke: #111; stroke-width: 1px; vector-effect: non-scaling-stroke; }
.sheet .plan .slab { fill: #efefef; stroke: none; }
.sheet .plan .edge { stroke-width: 2.5px; }
.sheet .plan .column { fill: #999; }
.sheet .plan .head { fill: #ddd; stroke: #666; stroke-dasharray: 4 2; }
.sheet .plan .opening { fill: #fff; }
.sheet .plan .tangent { stroke: #666; stroke-width: 0.5px; }
.sheet .plan .lost { stroke: #666; stroke-dasharray: 1 2; }
.sheet .plan .leg { stroke-width: 4px; stroke-linecap: round; }
.sheet .plan [class^="perimeter"] { stroke-width: 1.75px; }
.sheet .plan .perimeter-0 { stroke: #0072b2; }
.sheet .plan .perimeter-1 { stroke: #d55e00; stroke-dasharray: 8 3; }
.sheet .plan .perimeter-2 { stroke: #009e73; stroke-dasharray: 8 2 2 2; }
.sheet .plan .perimeter-3 { stroke: #cc79a7; stroke-dasharray: 3 3; }
.sheet figure > svg { max-width: 100%; height: auto; }
.sheet .positions { columns: 54mm; list-style: none; padding: 0; font-size: 8.5pt; }
.sheet .detail { margin: 3mm 0; text-align: center; }
.sheet .detail text { fill: #111; text-anchor: middle; }
.sheet .detail :is(path, circle) { fill: none; stroke: #111; stroke-width: 0.5px; vector-effect: non-scaling-stroke; }
.sheet .detail .concrete { stroke-width: 1.5px; }
.sheet .detail .hidden { stroke-dasharray: 6 3; }
.sheet .detail .axes { stroke: #777; }
.sheet .detail .rails { stroke: #0072b2; stroke-width: 1.5px; }
.sheet .detail .heads { fill: #fff; stroke-width: 0.75px; }
.sheet .detail :is(.studs, .section) { fill: #111; }
.sheet .chart svg { width: 140mm; max-width: 100%; height: auto; }
@media print { .sheet .chart figcaption { display: none; } }
@media screen and (max-width: 560px) {
  .sheet { font-size: 11pt; }
  .sheet .inputs th { width: 30%; }
  .sheet .stacks thead { display: none; }
  .sheet .stacks :is(tbody, td, th) { display: block; }
  .sheet .stacks { display: block; }
  .sheet .stacks tr { display: flex; flex-wrap: wrap; justify-content: space-between; border-bottom: 0.5pt solid #ccc; padding: 1mm 0; }
  .sheet .stacks :is(td, th) { border: 0; padding: 0.3mm 1.5mm; min-width: 0; text-align: left; white-space: normal; }
  .sheet .stacks td:empty { display: none; }
  .sheet .stacks td[data-title]::before { content: attr(data-title) " "; color: #666; font-size: 85%; }
  .sheet .stacks td:first-child { font-weight: bold; }
  .sheet .stacks:not(.calculation) td:first-child { width: 100%; }
  .sheet .stacks:not(.calculation) tr { justify-content: start; }
  .sheet .stacks .numbers { font-weight: normal; }
  .sheet .calculation td:nth-child(even) { order: 1; width: 100%; }
  .sheet .calculation td:nth-child(4) { color: #666; font-size: 85%; }
  .sheet .calculation td:has(math) { overflow-x: auto; }
}
@media print { .sheet .design + .mean { break-before: page; } .sheet a { color: inherit; text-decoration: none; } }`;
