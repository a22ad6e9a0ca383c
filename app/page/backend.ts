import { type Remote, wrap } from "comlink";
import type { Backend } from "../worker/main.js";
import { notify } from "./ui.js";

/** Started when it is first asked for. */
export function backendWorker(): () => Remote<Backend> {
  let remote: Remote<Backend> | undefined;
  const start = (): Remote<Backend> => {
    const worker = new Worker("backend.js", { type: "module" });
    worker.onerror = ({ message = "it could not be loaded" }) =>
      notify({ text: `A part of punchfe has stopped: ${message}. Reload the page; nothing is lost.`, isError: true });
    return wrap<Backend>(worker);
  };
  return () => (remote ??= start());
}

/** For the editor and for saving. Runs and schedules have workers of their own, so that neither holds it up. */
export const backend = backendWorker();
