// The floor that has been checked, and its pages in a frame that runs no script.
import { errorMessage } from "../../analyses/errors.js";
import { download } from "../../viewer/page/download.js";
import type { FloorInput } from "../worker/floor.js";
import { backendWorker } from "./backend.js";
import { onDrop } from "./drops.js";
import { attempt, redraw, showOutput, ui } from "./ui.js";

const FIRST_PAGE = "index.html";
/** Stands for the schedule's folder while a link is resolved. Nothing is asked of it. */
const FOLDER = "folder:/";

class Floor {
  readonly input: Partial<FloorInput> & Pick<FloorInput, "settings"> = { settings: {} };
  readonly frame = Object.assign(document.createElement("iframe"), { title: "The floor's page and sheets" });
  state: "empty" | "checking" | "checked" | "refused" = "empty";
  refusal = "";
  private place = new URL(FIRST_PAGE, FOLDER);
  private checking: Promise<void> = Promise.resolve();
  private readonly worker = backendWorker();

  constructor() {
    this.frame.sandbox.add("allow-same-origin", "allow-modals");
    this.frame.onload = () => {
      const view = this.frame.contentWindow;
      if (!view) return;
      onDrop(view, ui.dropped);
      view.document.addEventListener("click", (event) => this.onClick(event));
      this.scrollToPlace();
    };
  }

  /** Checks the floor with these changes, after any check that is going on. */
  check(changes: Partial<FloorInput> = {}): Promise<void> {
    const { table, ...rest } = Object.assign(this.input, changes);
    showOutput("Floor");
    if (table) this.checking = this.checking.then(() => this.checkNow({ table, ...rest }));
    return this.checking;
  }

  async saveAll(): Promise<void> {
    download(`${this.input.table?.name.replace(/\.\w+$/, "")}.zip`, await this.worker().floorArchive());
  }

  private async checkNow(input: FloorInput): Promise<void> {
    this.state = "checking";
    redraw();
    try {
      await this.worker().checkFloor(input);
      await this.open(new URL(FIRST_PAGE, FOLDER));
      this.state = "checked";
    } catch (error) {
      [this.state, this.refusal] = ["refused", errorMessage(error)];
    }
    redraw();
  }

  private async open(place: URL): Promise<void> {
    const path = decodeURIComponent(place.pathname.slice(1));
    const text = await this.worker().floorFile(path);
    if (text === undefined) throw new Error(`${path} is no part of this floor.`);
    if (!path.endsWith(".html")) return download(path.split("/").at(-1) ?? path, new Blob([text]));
    this.place = place;
    this.frame.srcdoc = text;
  }

  private onClick(event: Event): void {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    if (href == null) return;
    event.preventDefault();
    const place = new URL(href, this.place);
    if (place.pathname !== this.place.pathname) void attempt(() => this.open(place));
    else {
      this.place = place;
      this.scrollToPlace();
    }
  }

  private scrollToPlace(): void {
    this.frame.contentDocument?.getElementById(decodeURIComponent(this.place.hash.slice(1)))?.scrollIntoView();
  }
}

export const floor = new Floor();
