// What a run says of the steel that it took for granted.
import type { Model } from "../../model/types.js";

export function barNotes({ reinforcement, derived }: Model): string[] {
  if (reinforcement.edges?.ends !== "bent" || !derived.includes("reinforcement.edges.ends")) return [];
  return [
    "The top bars are taken as bent down at the free edge, as far as the bottom cover. " +
      "Give reinforcement.edges.ends: bent to confirm that, or straight.",
  ];
}
