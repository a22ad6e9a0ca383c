import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { punchfe, scratch, snapshot } from "../analyses/testing/runs.js";
import { exportApp, serveApp } from "./site.js";

test("the server isolates the page itself, and gives out nothing but the app", async () => {
  const { url, close } = await serveApp({ port: 0 });
  onTestFinished(close);
  const page = await fetch(url);
  expect(page.headers.get("Cross-Origin-Embedder-Policy")).toBe("require-corp");
  expect(await page.text()).not.toContain("data-static");
  expect((await fetch(`${url}..%2Fsite.js`)).status).toBe(404);
});

test("an export replaces an earlier one, and needs no module of Node", async () => {
  const folder = scratch();
  await exportApp(folder);
  for (const name of ["CNAME", "punchfe-chunk-OLD.js"]) writeFileSync(join(folder, name), "");
  const { files } = await exportApp(folder);
  expect(["CNAME", "punchfe-chunk-OLD.js"].map((name) => existsSync(join(folder, name)))).toEqual([true, false]);
  expect(files.filter((file) => /(from|import) ?"node:/.test(readFileSync(join(folder, file), "utf8")))).toEqual([]);
});

test("the command leaves someone else's site as it is", async () => {
  const folder = scratch({ "index.html": "<h1>Mine</h1>" });
  const before = snapshot(folder);
  const { code, stderr } = await punchfe(folder, "app", "--export", ".");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/--export: .* holds other files \(index.html\).*--force/)]);
  expect(snapshot(folder)).toEqual(before);
});
