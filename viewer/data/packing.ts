// Makes a frame small enough to mail. Only the page that a report carries reads these bytes.
import { containerChunks, decodeContainer } from "../../analyses/results/container.js";
import type { Frame } from "./frame.js";

/** `fine` keeps every value to 0.01 % of its field's largest, `coarse` to 1 %. Zero stays zero. */
export type Precision = "fine" | "coarse";

interface Channel {
  /** A value is (code × unit) raised to `power`, with the code's sign. */
  unit: number;
  power: 1 | 2;
  stride: number;
  /** Differences of successive codes, component by component, with the sign in the lowest bit. */
  low: Uint8Array;
  high: Uint8Array;
}

interface Coding {
  /** The code of the largest value. */
  levels: Record<Precision, number>;
  power: Channel["power"];
  stride: number;
}

// The square root is coded, which resolves small values finely; most values in a cracked slab are small.
const SCALAR: Coding = { levels: { fine: 16000, coarse: 110 }, power: 2, stride: 1 };
const DISPLACEMENT: Coding = { levels: { fine: 16000, coarse: 2000 }, power: 1, stride: 3 };
const FLAG: Coding = { levels: { fine: 1, coarse: 1 }, power: 1, stride: 1 };
const CODINGS: Partial<Record<keyof Frame, Coding>> = {
  displacement: DISPLACEMENT,
  shellDisplacement: DISPLACEMENT,
  crackNormal: { levels: { fine: 8000, coarse: 52 }, power: 1, stride: 3 },
  // The table of studs reads these at every step.
  barStress: { ...SCALAR, levels: { fine: 16000, coarse: 16000 } },
  barYielded: FLAG,
  shellYielded: FLAG,
};

function encode(values: Float32Array, { levels, power, stride }: Coding, precision: Precision): Channel {
  const root = (value: number) => (power === 1 ? value : Math.sign(value) * Math.sqrt(Math.abs(value)));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const unit = root(largest) / levels[precision] || 1;
  const low = new Uint8Array(values.length);
  const high = new Uint8Array(values.length);
  for (let component = 0, out = 0, previous = 0; component < stride; component++) {
    for (let at = component; at < values.length; at += stride, out++) {
      const code = Math.round(root(values[at]) / unit);
      const folded = ((code - previous) << 1) ^ ((code - previous) >> 31);
      low[out] = folded;
      high[out] = folded >> 8;
      previous = code;
    }
  }
  return { unit, power, stride, low, high };
}

function decode({ unit, power, stride, low, high }: Channel): Float32Array {
  const values = new Float32Array(low.length);
  for (let component = 0, from = 0, code = 0; component < stride; component++) {
    for (let at = component; at < values.length; at += stride, from++) {
      const folded = low[from] | (high[from] << 8);
      code += (folded >> 1) ^ -(folded & 1);
      values[at] = power === 1 ? code * unit : code * Math.abs(code) * unit * unit;
    }
  }
  return values;
}

/** The pieces of a file that deflates well. */
export function packFrame(frame: Frame, precision: Precision): Uint8Array[] {
  const names = Object.keys(frame) as (keyof Frame)[];
  const channels = names.map((name) => [name, encode(frame[name], CODINGS[name] ?? SCALAR, precision)]);
  return containerChunks("fields", Object.fromEntries(channels));
}

export function unpackFrame(packed: Uint8Array): Frame {
  const channels = decodeContainer<Record<keyof Frame, Channel>>("fields", packed, "the report");
  const frame = {} as Frame;
  for (const name of Object.keys(channels) as (keyof Frame)[]) frame[name] = decode(channels[name]);
  return frame;
}
