// The model that is being edited, and what the worker last made of it.
import { parseText } from "../../model/document.js";
import { type InputProblem, unlessRefused } from "../../model/errors.js";
import { isRecord } from "../../model/fields.js";
import { type ModelFile, type Path, withValue } from "../editing/model-text.js";
import type { Inspection } from "../worker/models.js";
import { backend } from "./backend.js";
import { type Draft, keep } from "./drafts.js";
import { notify, redraw } from "./ui.js";

/** Long enough that 250 is not judged as 2 and as 25. */
const TYPING_MS = 350;

class EditedModel {
  file: Draft = { name: "model.yaml", text: "", openedAt: 0 };
  /** What the text holds; null while it is not a section of keys. */
  input: Record<string, unknown> | null = null;
  inspection: Inspection | null = null;
  private inspected: Draft | null = null;
  private inspecting: Promise<void> | null = null;
  private timer = 0;
  private hasWarned = false;

  get problems(): InputProblem[] {
    return this.inspection?.preview.problems ?? [];
  }

  /** That of the last text without errors. */
  get shown() {
    return this.inspection?.preview.shown ?? null;
  }

  get isSettled(): boolean {
    return this.inspected === this.file;
  }

  open({ name, text }: ModelFile, isOwn: boolean): void {
    this.inspection = null;
    this.take({ name, text, openedAt: Math.max(Date.now(), this.file.openedAt + 1) }, isOwn);
    void this.settle();
  }

  write(text: string): void {
    if (text === this.file.text) return;
    this.take({ ...this.file, text }, true);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.settle(), TYPING_MS);
  }

  set(path: Path, value: unknown): void {
    this.write(withValue(this.file.text, path, value));
  }

  /** Resolves when `inspection` is that of the text as it stands. */
  async settle(): Promise<void> {
    while (!this.isSettled) {
      this.inspecting ??= this.inspect();
      await this.inspecting;
    }
  }

  private take(file: Draft, isOwn: boolean): void {
    this.file = file;
    const value = unlessRefused(() => parseText(file.text).value ?? {});
    this.input = isRecord(value) ? value : null;
    if (!keep(file, isOwn) && isOwn && !this.hasWarned) {
      this.hasWarned = true;
      notify({ text: "This browser's storage is blocked or full: save the model before you leave.", isError: true });
    }
    redraw();
  }

  private async inspect(): Promise<void> {
    const { file } = this;
    try {
      const inspection = await backend().inspect(file, file.openedAt);
      if (file.openedAt === this.file.openedAt) this.inspection = inspection;
      this.inspected = file;
    } finally {
      this.inspecting = null;
      redraw();
    }
  }
}

export const edited = new EditedModel();
