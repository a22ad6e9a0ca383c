// The entry of the app's page.
import { render } from "lit-html";
import { onDrop } from "./drops.js";
import { edited } from "./edited-model.js";
import { keepForOffline, reloadsToIsolate } from "./isolation.js";
import { openFiles, openLast, openLink } from "./opening.js";
import { runs } from "./runs.js";
import { shell } from "./shell.js";
import { run } from "./toolbar.js";
import { attempt, narrow, redraw, ui } from "./ui.js";

function onKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  void run();
}

async function start(): Promise<void> {
  openLast();
  await attempt(() => runs.load());
  // A reload comes back to the result, unless the model has been changed since.
  if (runs.all[0]?.file.text === edited.file.text) ui.output = "Result";
  await attempt(openLink);
  document.getElementById("loading")?.remove();
  ui.draw = () => render(shell(), document.body);
  redraw();

  ui.dropped = (files) => attempt(() => openFiles(files));
  onDrop(window, ui.dropped);
  narrow.addEventListener("change", redraw);
  addEventListener("hashchange", () => attempt(openLink));
  addEventListener("keydown", onKey, { capture: true });
  await edited.settle();
  await keepForOffline();
}

if (!(await reloadsToIsolate())) await start();
