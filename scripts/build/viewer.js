// Bundles the page with three and ECharts into dist/viewer/page.js and page.css, so that users need neither.
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

// A report is a copy of these libraries, and their licences ask for the notice to go with it.
const notices = (files) =>
  files.map((file) => `/*! ${file}\n${readFileSync(`node_modules/${file}`, "utf8").trim()}\n*/`).join("\n");
const ECHARTS = ["echarts/NOTICE", "echarts/LICENSE", "echarts/licenses/LICENSE-d3", "zrender/LICENSE"];
const common = { bundle: true, minify: true, target: "es2022", legalComments: "none", logLevel: "warning" };

await build({
  entryPoints: ["viewer/page/main.ts", "viewer/page/style.css"],
  entryNames: "page",
  outdir: "dist/viewer",
  ...common,
  footer: {
    js: notices(["three/LICENSE", "fflate/LICENSE", "gl-matrix/LICENSE.md", "delaunator/LICENSE", ...ECHARTS]),
  },
});
// The package of ECharts takes 67 MB, and the one file that is used 0.7 MB.
await build({
  entryPoints: ["viewer/echarts.ts"],
  outdir: "dist/viewer",
  format: "esm",
  ...common,
  footer: { js: notices(ECHARTS) },
});
// tsc's copy of the page imports packages that are not installed with punchfe.
rmSync("dist/viewer/page", { recursive: true, force: true });
