// The mesh, bars and code checks of the model as it is edited.
import { PREVIEW_FILE } from "../../viewer/data/served.js";
import type { Inspection } from "../worker/models.js";
import { edited } from "./edited-model.js";
import { isShown } from "./ui.js";
import { jsonBytes, ViewerFrame } from "./viewer-frame.js";

let framed: { openedAt: number; inspection: Inspection; frame: ViewerFrame } | undefined;

/** Each model that is opened gets a new viewer, whose camera suits it. */
export function modelPane(): Node | undefined {
  const { inspection, file } = edited;
  if (!inspection || !isShown("Model")) return framed?.frame.node;
  if (framed?.openedAt !== file.openedAt) {
    framed?.frame.close();
    // Keeps the mesh consistent with the preview that the viewer read last.
    let { meshFile } = inspection;
    const frame = new ViewerFrame("Mesh, bars and code checks", "model", async (name) => {
      if (name !== PREVIEW_FILE) return meshFile ?? new Uint8Array();
      ({ meshFile } = own.inspection);
      return jsonBytes(own.inspection.preview);
    });
    const own = { openedAt: file.openedAt, inspection, frame };
    framed = own;
  }
  framed.inspection = inspection;
  framed.frame.follow([inspection]);
  return framed.frame.node;
}
