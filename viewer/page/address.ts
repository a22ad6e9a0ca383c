// The view as the part of the address after "#", which a report that is opened from a file has too.
import type { Probe } from "./scene/slab.js";
import { CHOICES, type Ranges, type Settings } from "./state.js";
import { type Shot, VIEWS, type View, ZOOMS } from "./views.js";

export interface Address {
  settings: Settings;
  /** One of the views, or where the user has taken the camera. */
  camera: View | Shot;
  /** For each run; null leaves it to the page. */
  steps: (number | null)[];
  probes: (Probe | null)[];
}

const STEP_KEYS = ["step", "step2"];
const PROBE_KEYS = ["probe", "probe2"];
/** No length in an address is taken beyond this, mm. */
const FARTHEST = 1e6;

const numberIn = (text: string, [min, max]: number[]): number | undefined =>
  text.trim() !== "" && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;

function readCamera(text: string): Address["camera"] | undefined {
  if (VIEWS.includes(text as View)) return text as View;
  const [place, size] = [
    [-FARTHEST, FARTHEST],
    [1, FARTHEST],
  ];
  const ranges = [[-720, 720], [-90, 90], place, place, place, size, size, ZOOMS];
  const parts = text.split("_");
  const numbers = ranges.flatMap((range, at) => numberIn(parts[at] ?? "", range) ?? []);
  if (parts.length !== ranges.length || numbers.length !== ranges.length) return undefined;
  const [azimuth, elevation, x, y, z, width, height, zoom] = numbers;
  return { azimuth, elevation, target: [x, y, z], width, height, zoom };
}

function cameraText(camera: Address["camera"]): string {
  if (typeof camera === "string") return camera;
  const { azimuth, elevation, target, width, height, zoom } = camera;
  return [
    ...[azimuth, elevation, ...target, width, height].map((value) => +value.toFixed(2)),
    +zoom.toPrecision(5),
  ].join("_");
}

/** Its kind and number, its natural coordinates, and the signs of its mirror image. */
function readProbe(text: string): Probe | undefined {
  const [, kind, item, place, x, y] = /^(concrete|cable|shell)_(\d{1,9})_(.+)_(-?1)_(-?1)$/.exec(text) ?? [];
  const parts = place?.split("_") ?? [];
  const [r, s, t] = parts.flatMap((part) => numberIn(part, [-1, 1]) ?? []);
  if (parts.length !== 3 || t === undefined) return undefined;
  return { kind: kind as Probe["kind"], item: Number(item), natural: [r, s, t], mirror: [Number(x), Number(y)] };
}

const probeText = ({ kind, item, natural, mirror }: Probe): string =>
  [kind, item, ...natural.map((part) => +part.toFixed(4)), ...mirror].join("_");

function readSetting(name: string, text: string, defaults: Settings, ranges: Ranges): unknown {
  if (!Object.hasOwn(defaults, name)) return undefined;
  if (name in ranges) return numberIn(text, ranges[name as keyof Ranges]);
  if (name in CHOICES) return Object.hasOwn(CHOICES[name as keyof typeof CHOICES], text) ? text : undefined;
  if (typeof defaults[name as keyof Settings] === "string") return text;
  return text === "true" || text === "false" ? text === "true" : undefined;
}

/** What the address leaves out is as in `home`. `refused` names what could not be read. */
export function readAddress(hash: string, home: Address, ranges: Ranges): Address & { refused: string[] } {
  const address = { ...structuredClone(home), refused: [] as string[] };
  for (const [name, text] of new URLSearchParams(hash.slice(1))) {
    // A name alone points at a section of the page.
    if (text === "") continue;
    const run = STEP_KEYS.slice(0, home.steps.length).indexOf(name);
    const probed = PROBE_KEYS.slice(0, home.probes.length).indexOf(name);
    let value: unknown;
    if (run >= 0) value = /^\d{1,9}$/.test(text) ? Number(text) : undefined;
    else if (probed >= 0) value = readProbe(text);
    else value = name === "camera" ? readCamera(text) : readSetting(name, text, home.settings, ranges);
    if (value === undefined) address.refused.push(`${name}=${text}`.slice(0, 60));
    else if (run >= 0) address.steps[run] = value as number;
    else if (probed >= 0) address.probes[probed] = value as Probe;
    else Object.assign(name === "camera" ? address : address.settings, { [name]: value });
  }
  return address;
}

/** Only what differs from `home` is written. */
export function writeAddress({ settings, camera, steps, probes }: Address, home: Address): string {
  const entries = [
    ...steps.flatMap((step, run) => (step === null ? [] : [[STEP_KEYS[run], step]])),
    ...Object.entries(settings).filter(([name, value]) => value !== home.settings[name as keyof Settings]),
    ...probes.flatMap((probe, run) => (probe ? [[PROBE_KEYS[run], probeText(probe)]] : [])),
    ...(camera === home.camera ? [] : [["camera", cameraText(camera)]]),
  ];
  return `#${new URLSearchParams(entries.map((entry) => entry.map(String)))}`;
}
