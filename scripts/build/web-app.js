// Bundles the browser app into dist/app/static/, which `punchfe app` serves or copies.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { licences } from "../licences.js";

const SITE = "dist/app/static";
const STAND_INS = {
  "node:path": "pathe",
  "node:buffer": "./app/worker/buffer.ts",
  "node:crypto": "./app/worker/crypto.ts",
};
/** zod would try `eval`, which the page's policy forbids, before any module of ours could tell it not to. */
const NO_EVAL = "globalThis.__zod_globalConfig ??= { jitless: true };";

const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => [file, readFileSync(join(folder, file))]);

/** Takes x.browser.ts for x.ts. Node's other modules are left out, with the code that the app does not call. */
const platform = {
  name: "platform",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, resolveDir }) => {
      const variant = resolve(resolveDir, path.replace(/\.js$/, ".browser.ts"));
      return existsSync(variant) ? { path: variant } : undefined;
    });
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      path in STAND_INS
        ? bundler.resolve(STAND_INS[path], { kind, resolveDir: "." })
        : { external: true, sideEffects: false },
    );
    // Half of zod is messages in other languages.
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" }));
    bundler.onResolve({ filter: /^buffer-global$/ }, ({ path }) => ({ path, namespace: "global", sideEffects: false }));
    bundler.onLoad({ filter: /./, namespace: "global" }, () => ({
      contents: 'export { Buffer } from "buffer/";',
      resolveDir: ".",
    }));
  },
};

const constants = {
  PACKAGE_VERSION: JSON.parse(readFileSync("package.json", "utf8")).version,
  KERNELS: Object.fromEntries(
    filesIn("dist/solver/kernels", ".wasm").map(([file, bytes]) => [file.slice(0, -5), [...bytes]]),
  ),
  EXAMPLE_MODELS: filesIn("examples", ".yaml").map(([name, bytes]) => ({ name, text: String(bytes) })),
  EXAMPLE_SCHEDULE: readFileSync("examples/schedule.csv", "utf8"),
  "process.platform": "browser",
};

const inputs = [];

async function bundle(entryPoints, options = {}, more = {}) {
  const define = Object.entries({ ...constants, ...more }).map(([name, value]) => [name, JSON.stringify(value)]);
  const { metafile } = await build({
    entryPoints,
    outdir: SITE,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    logLevel: "warning",
    metafile: true,
    define: Object.fromEntries(define),
    plugins: [platform],
    ...options,
  });
  for (const [file, output] of Object.entries(metafile.outputs)) {
    inputs.push(...Object.keys(output.inputs));
    const modules = output.imports.map(({ path }) => path).filter(isBuiltin);
    if (modules.length > 0) console.warn(`${file} will not load: it uses ${[...new Set(modules)].join(", ")}`);
  }
}

rmSync(SITE, { recursive: true, force: true });
await Promise.all([
  bundle({ "viewer/framed": "app/page/framed.ts" }, { format: "iife" }),
  bundle(
    [
      { in: "app/page/main.ts", out: "app" },
      { in: "app/page/style.css", out: "app" },
    ],
    { splitting: true, chunkNames: "punchfe-[name]-[hash]", banner: { js: NO_EVAL } },
  ),
  bundle(
    { backend: "app/worker/main.ts", solver: "analyses/punching/worker.browser.ts" },
    { inject: ["buffer-global"] },
  ),
]);
for (const file of ["index.html", "viewer.html", "icon.svg"]) cpSync(`app/page/${file}`, join(SITE, file));
for (const file of ["page.js", "page.css"]) cpSync(`dist/viewer/${file}`, join(SITE, "viewer", file));
writeFileSync(join(SITE, "licences.txt"), licences(inputs));

const files = readdirSync(SITE, { recursive: true }).filter((file) => statSync(join(SITE, file)).isFile());
const digest = files.reduce((hash, file) => hash.update(readFileSync(join(SITE, file))), createHash("sha256"));
await bundle(
  { offline: "app/worker/offline.ts" },
  { format: "iife" },
  { APP_FILES: files.map((file) => file.replaceAll("\\", "/")), APP_DIGEST: digest.digest("hex").slice(0, 16) },
);
// tsc's copies import packages that are not installed with punchfe.
for (const name of ["page", "worker", "editing", "storage.js", "storage.d.ts"]) {
  rmSync(`dist/app/${name}`, { recursive: true, force: true });
}
