import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { decodeMesh, fieldsFile } from "../../analyses/results/format.js";
import { readSummary } from "../../analyses/results/read.js";
import { runAnalysis } from "../../analyses/run.js";
import { copyRun, scratchFolder, TINY_SLAB, writeSummary } from "../../viewer/testing/runs.js";
import { writeReport } from "../write-report.js";
import { serveViewer } from "./server.js";

const scratch = scratchFolder();
const folder = join(scratch, "run");
const main = createRequire(import.meta.url).resolve("#dist/cli/main.js");

beforeAll(() => runAnalysis(TINY_SLAB, { out: folder, elastic: true, threads: 1 }));

/** Unlike fetch, this sends the path and the host as they are given. */
async function statusOf(url: string, options: object) {
  const [response] = await once(request(url, options).end(), "response");
  response.resume();
  return response.statusCode;
}

describe("the server", () => {
  it("serves the run's files on loopback, and nothing else", async () => {
    writeFileSync(join(folder, "notes.txt"), "private");
    writeFileSync(join(scratch, "summary.json"), "another run");
    const { url, close } = await serveViewer(folder);
    onTestFinished(close);
    expect(new URL(url).hostname).toBe("127.0.0.1");
    expect(await (await fetch(`${url}summary.json`)).json()).toEqual(readSummary(folder));
    expect(await statusOf(url, { path: `/${fieldsFile(readSummary(folder).storedSteps[0])}` })).toBe(200);
    for (const path of [
      "/notes.txt",
      "/../summary.json",
      "/%2e%2e/summary.json",
      "/fields/",
      "/fields/step-9999.bin",
    ]) {
      expect(await statusOf(url, { path }), path).toBe(404);
    }
    expect(await statusOf(url, { headers: { host: "localhost:8080" } })).toBe(200);
    expect(await statusOf(url, { headers: { host: "127.0.0.1.example.test" } })).toBe(403);
    expect(await statusOf(url, { method: "POST" })).toBe(405);
  });

  it("names a port that is taken, and frees it on the signal", async () => {
    const controller = new AbortController();
    const port = Number(new URL((await serveViewer(folder, { signal: controller.signal })).url).port);
    await expect(serveViewer(folder, { port })).rejects.toThrow(`port: ${port} is in use`);
    controller.abort();
    await (await serveViewer(folder, { port })).close();
  });
});

it.skipIf(process.platform === "win32").each([fieldsFile(0), "fields", "mesh.bin", "summary.json"])(
  "gives out nothing through a link at %s that leads out of the run",
  async (name) => {
    const copy = copyRun(folder);
    const { url, close } = await serveViewer(copy);
    onTestFinished(close);
    const path = `/${name === "fields" ? fieldsFile(0) : name}`;
    expect(await statusOf(url, { path })).toBe(200);
    renameSync(join(copy, name), `${copy}-outside`);
    symlinkSync(`${copy}-outside`, join(copy, name));
    expect(await statusOf(url, { path })).toBe(404);
    await expect(writeReport(copy)).rejects.toThrow("leads out of the run's folder");
  },
);

it.skipIf(process.platform === "win32")("serves a run whose own folder is a link", async () => {
  symlinkSync(folder, `${folder}-link`);
  const { url, close } = await serveViewer(`${folder}-link`);
  onTestFinished(close);
  expect(await statusOf(url, { path: "/mesh.bin" })).toBe(200);
});

describe("a model file", () => {
  const file = join(scratch, "slab.yaml");
  const previewOf = async (url: string) => (await fetch(`${url}model.json`)).json();

  it("is served with its overrides, even broken, and outlives its file", async () => {
    writeFileSync(file, "slab: [");
    const { url, close } = await serveViewer(file, { overrides: { "mesh.symmetry": "none" } });
    onTestFinished(close);
    expect(await previewOf(url)).toMatchObject({ shown: null, problems: [{ line: 1, text: "slab: [" }] });
    writeFileSync(file, JSON.stringify(TINY_SLAB));
    expect(await previewOf(url)).toMatchObject({ problems: [], shown: { stale: false } });
    const mesh = decodeMesh(new Uint8Array(await (await fetch(`${url}mesh.bin`)).arrayBuffer()));
    expect(mesh.symmetry).toEqual({ x: false, y: false });
    expect(await statusOf(url, { path: "/slab.yaml" })).toBe(404);
    rmSync(file);
    expect(await previewOf(url)).toMatchObject({ problems: [{ file }], shown: { stale: true } });
  });

  it("is checked although it cannot be meshed", async () => {
    writeFileSync(file, JSON.stringify({ ...TINY_SLAB, mesh: { size: 5, maxSize: 5, layers: 30, sectors: 60 } }));
    const { url, close } = await serveViewer(file);
    onTestFinished(close);
    const { problems, shown } = await previewOf(url);
    expect([problems[0].field, shown.mesh, shown.checks.actionKn]).toEqual([expect.stringMatching(/^mesh/), null, 230]);
  });

  it("is not taken for a run, nor a run for a model", async () => {
    await expect(serveViewer(folder, { compare: file })).rejects.toThrow("only the folders of two runs");
    await expect(serveViewer(folder, { overrides: { "concrete.fc": 40 } })).rejects.toThrow("are for a model file");
    await expect(serveViewer(join(scratch, "none.yaml"))).rejects.toThrow("none.yaml: does not exist");
    await expect(serveViewer(3 as never)).rejects.toThrow("path: expected a path");
  });
});

it.each(["x.pdf", "X.PDF", "x.docx", "x.png", "x.csv"])("writes no HTML under the name %s", async (name) => {
  await expect(writeReport(folder, { out: join(scratch, name) })).rejects.toThrow("print it to PDF");
  expect(existsSync(join(scratch, name))).toBe(false);
});

describe.each(Object.entries({ serveViewer, writeReport }))("%s", (_, open) => {
  it("refuses a missing, a truncated and a newer run", async () => {
    const copy = copyRun(folder);
    await expect(open(join(scratch, "nothing"))).rejects.toThrow("summary.json: is missing");
    truncateSync(join(copy, "mesh.bin"), 5000);
    await expect(open(copy)).rejects.toThrow("mesh.bin: is truncated");
    writeSummary(copy, { ...readSummary(folder), formatVersion: 2 });
    await expect(open(copy)).rejects.toThrow("newer format 2");
    expect(existsSync(join(copy, "report.html"))).toBe(false);
  });
});

it("replaces an earlier report, and no other file", async () => {
  const out = join(scratch, "mine.html");
  const first = await writeReport(folder, { out });
  expect(await writeReport(folder, { out })).toEqual(first);
  writeFileSync(out, "<p>My own page");
  await expect(writeReport(folder, { out })).rejects.toThrow("is not a punchfe report");
  expect(readFileSync(out, "utf8")).toBe("<p>My own page");
});

describe("the commands", () => {
  it("report writes DIR/report.html", async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [main, "report", folder, "--json"]);
    const file = join(folder, "report.html");
    expect(JSON.parse(stdout)).toMatchObject({ file, bytes: readFileSync(file).length, omittedSteps: [] });
  });

  it.skipIf(process.platform === "win32")("view prints its address, and ends cleanly on Ctrl-C", async () => {
    const child = spawn(process.execPath, [main, "view", folder, "--no-open"]);
    onTestFinished(() => void child.kill());
    const [url] = await once(child.stdout, "data");
    expect(await (await fetch(String(url).trim())).text()).toContain("<title>punchfe</title>");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});
