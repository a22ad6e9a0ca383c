// Bundles the files at which a process or a thread starts: loading their modules one by one takes half a second.
// esbuild would turn constants into variables, which slows the laws by a fifth.
import { rmSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "rolldown";
import { licences } from "../licences.js";

const CHUNKS = "chunks";

/** Replaces tsc's copy of each entry, and returns the files that went in. */
async function bundle(...entries) {
  const { output } = await build({
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
    platform: "node",
    resolve: { mainFields: ["module", "main"] },
    // viewer.js bundles ECharts.
    external: ["node-worker-threads-pool", /\/echarts\.js$/],
    output: { dir: "dist", chunkFileNames: `${CHUNKS}/[name]-[hash].js`, comments: false },
  });
  return output.flatMap(({ moduleIds }) => moduleIds.map((file) => relative(".", file)));
}

rmSync(`dist/${CHUNKS}`, { recursive: true, force: true });
const inputs = await Promise.all([bundle("cli/main", "analyses/study/case-main"), bundle("analyses/punching/worker")]);
writeFileSync(`dist/${CHUNKS}/licences.txt`, licences(inputs.flat()));
