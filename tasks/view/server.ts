// Serves a run, two runs or a model to this machine alone.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { errorMessage } from "../../analyses/errors.js";
import { checkArgument, checkOptions } from "../../model/arguments.js";
import { InputError } from "../../model/errors.js";
import { KIND_HEADER } from "../../viewer/data/served.js";
import { pageHtml } from "../../viewer/html.js";
import { type LocalServer, type Reply, refusal, serveLocally } from "./local-server.js";
import { runsOf } from "./run-files.js";
import { modelSite, runSite, type Site } from "./sites.js";

export interface ViewOptions {
  /** Unless given, one that follows from the path if it is free, so that an open page outlives a restart. */
  port?: number;
  /** The folder of a second run, to show beside the first. */
  compare?: string;
  /** For a model file: values by dotted path, as for `readModel`. */
  overrides?: Record<string, unknown>;
  /** Closes the server. */
  signal?: AbortSignal;
}

export type ViewServer = LocalServer;

async function reply(path: string, site: Site, page: string): Promise<Reply> {
  if (path === "/") return { status: 200, type: "text/html; charset=utf-8", body: page };
  const name = path.slice(1);
  try {
    const body = await site.read(name);
    if (body === null) return refusal(404, "That is no part of the run.");
    return { status: 200, type: name.endsWith(".json") ? "application/json" : "application/octet-stream", body };
  } catch (error) {
    if (error instanceof InputError) return refusal(404, error.message);
    const { code } = error as NodeJS.ErrnoException;
    return code === "ENOENT"
      ? refusal(404, `${name} is missing from the run's folder.`)
      : refusal(500, `${name} cannot be read (${code ?? errorMessage(error)}).`);
  }
}

function siteOf(path: string, { compare, overrides = {} }: ViewOptions): Site {
  const refuse = (file: string, cause: string): InputError => new InputError({ file, field: "", cause });
  const isFile = (name: string): boolean => existsSync(name) && statSync(name).isFile();
  const model = [path, compare].find(
    (name) => name !== undefined && (isFile(name) || (!existsSync(name) && /\.(ya?ml|json)$/i.test(name))),
  );
  if (model === undefined) {
    if (Object.keys(overrides).length > 0)
      throw refuse(path, "is a run, whose model cannot be changed; --set and --mesh are for a model file");
    return runSite(runsOf(path, compare));
  }
  if (!existsSync(model)) throw refuse(model, "does not exist");
  if (compare !== undefined) throw refuse(model, "is a file; only the folders of two runs can be compared");
  return modelSite(model, overrides);
}

/** Serves on 127.0.0.1 the viewer for a run's folder, finished or not, or for a model file as it is saved. */
export async function serveViewer(path: string, options: ViewOptions = {}): Promise<ViewServer> {
  checkArgument("path", path, "path");
  checkOptions(options, { port: "number", compare: "path", overrides: "section", signal: "signal" });
  const site = siteOf(path, options);
  const page = pageHtml(site.kind, null);
  const headers = { [KIND_HEADER]: site.kind };
  return serveLocally(resolve(path), async (address) => ({ ...(await reply(address, site, page)), headers }), options);
}
