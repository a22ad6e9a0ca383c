// Keeps the model through a reload, and the last few that the user made, so that opening another loses none.
import type { ModelFile } from "../editing/model-text.js";

/** The number is the version of the format. */
const KEY = "punchfe/models/1";
const MOST_KEPT = 12;

export interface Draft extends ModelFile {
  /** When it was opened, which tells it from others of its name. */
  openedAt: number;
}

function read(storage: () => Storage): Draft[] {
  try {
    const drafts: Draft[] = JSON.parse(storage().getItem(KEY) ?? "[]");
    return drafts.filter(({ name, text }) => typeof name === "string" && typeof text === "string");
  } catch {
    // The user has blocked storage, which `keep` says at the first change.
    return [];
  }
}

/** The latest first. */
export const keptDrafts = (): Draft[] => read(() => localStorage);

/** The model that this tab had or, in a new tab, the latest. */
export const lastDraft = (): Draft | undefined => read(() => sessionStorage)[0] ?? keptDrafts()[0];

/** An example that has not been changed need not push the user's own out of the list. Returns whether it could. */
export function keep(draft: Draft, isOwn: boolean): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([draft]));
    if (!isOwn) return true;
    const others = keptDrafts().filter(({ openedAt, text }) => openedAt !== draft.openedAt && text !== draft.text);
    localStorage.setItem(KEY, JSON.stringify([draft, ...others].slice(0, MOST_KEPT)));
    return true;
  } catch {
    return false;
  }
}
