// A schedule checked into the files of its folder, in memory.
import { strToU8, zipSync } from "fflate";
import { planSchedule, type ScheduleSettings } from "../../tasks/schedule-files.js";
import { give } from "./models.js";

export interface FloorInput {
  table: File;
  forces?: File;
  base?: File;
  settings: ScheduleSettings;
}

/** By their paths. They stay on this thread, since a large floor's sheets are many megabytes. */
let files = new Map<string, string>();

export async function checkFloor({ table, forces, base, settings }: FloorInput): Promise<void> {
  await give([table, forces ?? [], base ?? []].flat());
  const written = new Map<string, string>();
  const { check } = planSchedule(table.name, { ...settings, forces: forces?.name, base: base?.name, models: true });
  const result = await check((file, text) => written.set(file, text));
  files = written.set("schedule.json", `${JSON.stringify(result, null, 2)}\n`);
}

export const floorFile = (path: string): string | undefined => files.get(path);

export const floorArchive = (): Blob =>
  new Blob([zipSync(Object.fromEntries([...files].map(([path, text]) => [path, strToU8(text)]))) as BlobPart]);
