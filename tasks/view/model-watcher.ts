// A model file, read again whenever the page asks, and meshed again when it has changed.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { errorMessage } from "../../analyses/errors.js";
import { refuseUnsupported } from "../../analyses/punching/unsupported.js";
import { containerChunks } from "../../analyses/results/container.js";
import { countMesh } from "../../analyses/results/counts.js";
import { usedInputs } from "../../analyses/results/used.js";
import { checkModel } from "../../design/check.js";
import { buildMesh } from "../../mesh/build.js";
import { DOCUMENT_LIMITS, locating, readDocument } from "../../model/document.js";
import { InputError, unlessRefused } from "../../model/errors.js";
import { readModel } from "../../model/read.js";
import { readText } from "../../model/text-file.js";
import type { Model } from "../../model/types.js";
import type { Preview, ShownProblem } from "../../viewer/data/served.js";
import { loadMarks } from "../../viewer/load-marks.js";
import { documentsOf } from "../../viewer/page-documents.js";

type Shown = NonNullable<Preview["shown"]>;

const LONGEST_LINE = 200;

export class ModelWatcher {
  /** That of the last preview. */
  meshFile: Buffer | null = null;
  private shown: Shown | null = null;
  /** Why the model that is shown cannot be analysed. */
  private refusal: unknown = null;

  constructor(
    private readonly file: string,
    private readonly overrides: Record<string, unknown>,
  ) {}

  /** Whether the next preview has a new model to mesh. */
  hasChanged(): boolean {
    const model = unlessRefused(() => readModel(this.file, this.overrides));
    return model !== null && this.isNew(model);
  }

  private isNew(model: Model): boolean {
    return JSON.stringify(model) !== JSON.stringify(this.shown?.model);
  }

  preview(): Preview {
    let problems: ShownProblem[] = [];
    let stale = true;
    try {
      const model = readModel(this.file, this.overrides);
      if (this.isNew(model)) this.shown = this.build(model);
      stale = false;
      locating(readDocument(this.file), () => {
        if (this.refusal) throw this.refusal;
      });
    } catch (error) {
      problems = this.withLines(error);
    }
    return { file: basename(this.file), problems, shown: this.shown && { ...this.shown, stale } };
  }

  private build(model: Model): Shown {
    const checks = checkModel(model);
    const shown: Shown = {
      model,
      checks,
      papers: documentsOf(
        model,
        checks,
        model.name,
        "Model, not analysed",
        unlessRefused(() => usedInputs(model)) ?? undefined,
      ),
      stale: false,
      mesh: null,
    };
    [this.meshFile, this.refusal] = [null, null];
    // A model that can be meshed but not analysed is still drawn.
    try {
      const mesh = buildMesh(model);
      this.meshFile = Buffer.concat(containerChunks("mesh", mesh));
      shown.mesh = { id: createHash("sha256").update(this.meshFile).digest("hex"), counts: countMesh(mesh), loads: [] };
      shown.mesh.loads = loadMarks(model, mesh);
      refuseUnsupported(model);
    } catch (error) {
      this.refusal = error;
    }
    return shown;
  }

  private withLines(error: unknown): ShownProblem[] {
    if (!(error instanceof InputError)) return [{ field: "", cause: errorMessage(error) }];
    let lines: string[] = [];
    try {
      lines = readText(this.file, DOCUMENT_LIMITS.bytes).split(/\r?\n/);
    } catch {
      // The problems say why it cannot be read.
    }
    return error.problems.map((problem) => ({
      ...problem,
      text: problem.file === this.file ? lines[(problem.line ?? 0) - 1]?.slice(0, LONGEST_LINE) : undefined,
    }));
  }
}
