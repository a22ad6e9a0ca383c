// The app's built files: served on this machine, or copied for any web server.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { writeAtomically } from "../analyses/results/atomic.js";
import { claimFolder, contents, describeFiles } from "../analyses/results/folder.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError } from "../model/errors.js";
import { type LocalServer, refusal, serveLocally } from "../tasks/view/local-server.js";
import { headersOf } from "./headers.js";

const PAGE = "index.html";
const PAGE_MARK = '<meta name="generator" content="punchfe app"';
/** Their names change with each release. */
const SHARED_SCRIPT = /^punchfe-[\w-]+\.js$/;

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** By their paths in the site, written with slashes. */
function builtSite(): Map<string, Buffer> {
  const site = dirname(createRequire(import.meta.url).resolve(`#dist/app/static/${PAGE}`));
  const names = readdirSync(site, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(join(site, name)).isFile());
  return new Map(files.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(site, name))]));
}

export interface AppOptions {
  /** Unless given, the same each time if it is free: a browser keeps its runs by address. */
  port?: number;
  /** Closes the server. */
  signal?: AbortSignal;
}

/** Serves on 127.0.0.1 the page on which a model is edited and run. The browser does all the work. */
export async function serveApp(options: AppOptions = {}): Promise<LocalServer> {
  checkOptions(options, { port: "number", signal: "signal" });
  const files = builtSite();
  // Without this mark the page installs no service worker, which would outlive the server on its port.
  files.set(PAGE, Buffer.from(String(files.get(PAGE)).replace(" data-static", "")));
  const answer = async (path: string) => {
    const name = path.slice(1) || PAGE;
    const body = files.get(name);
    if (!body) return refusal(404, "That is no part of the app.");
    return { status: 200, type: `${TYPES[extname(name)]}; charset=utf-8`, body, headers: headersOf(name) };
  };
  return serveLocally("punchfe app", answer, options);
}

export interface ExportedApp {
  /** Of the page, as a file. It works only from a web server. */
  url: string;
  folder: string;
  files: string[];
}

function objection(folder: string): string | null {
  const page = join(folder, PAGE);
  const isOurs = existsSync(page) && statSync(page).isFile() && readFileSync(page, "utf8").includes(PAGE_MARK);
  return isOurs ? null : describeFiles(contents(folder));
}

/** Writes the app as static files. It replaces an earlier export, and with `force` other files of the same names. */
export async function exportApp(folder: string, options: { force?: boolean } = {}): Promise<ExportedApp> {
  checkArgument("folder", folder, "path");
  checkOptions(options, { force: "flag" });
  const files = builtSite();
  const lock = await claimFolder(folder, objection, options.force ?? false).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, field: "--export" })));
  });
  try {
    for (const name of contents(folder)) if (SHARED_SCRIPT.test(name) && !files.has(name)) rmSync(join(folder, name));
    // The page comes first, so that an export that is broken off is known as ours.
    for (const name of new Set([PAGE, ...files.keys()])) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeAtomically(join(folder, name), [files.get(name) as Buffer]);
    }
  } finally {
    lock.release();
  }
  return { url: pathToFileURL(resolve(folder, PAGE)).href, folder, files: [...files.keys()] };
}
