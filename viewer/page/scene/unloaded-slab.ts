// The connection as it is meshed, before any analysis. Steel is coloured by what it is for.
import { BrickPart } from "../../../mesh/types.js";
import type { Mark } from "../../data/marks.js";
import type { Settings } from "../state.js";
import { layerOf } from "./bars.js";
import { screenColour } from "./colours.js";
import { PLAIN, setPalette } from "./materials.js";
import { Slab } from "./slab.js";

/** In the order of `CableRole`, then the plates. */
const STEELS = [
  { label: "Tension bars", colour: "#4292c6" },
  { label: "Compression bars", colour: "#b8d4ea" },
  { label: "Shear reinforcement", colour: "#1c2128" },
  { label: "Overlay bars", colour: "#bf812d" },
  { label: "Tendons", colour: "#6a3d9a" },
  { label: "Steel plates", colour: "#8fa3b8" },
];
const PLATES = STEELS.length - 1;
/** At their true size the mats would hide the mesh and the studs. */
const THIN = 0.3;
const CONCRETE = "#eceae4";

const oneBandEach = (colours: string[]) => ({
  low: -0.5,
  width: 1,
  bands: colours.length,
  colours: colours.map(screenColour),
});

export class UnloadedSlab extends Slab {
  /** Gives the key to the steel that is shown. */
  show(settings: Settings): Mark[] {
    const { bricks, cables, brickNodeCount } = this.mesh;
    this.arrange(settings);
    this.concreteUniforms.bare.value = 1;
    setPalette(this.concreteUniforms, oneBandEach([CONCRETE]));
    setPalette(this.steelUniforms, oneBandEach(STEELS.map(({ colour }) => colour)));
    this.concrete.paint(({ surface, value }) =>
      value.set(
        value.map((_, vertex) => (bricks.part[surface.sample[vertex] >> 3] === BrickPart.steelPlate ? PLAIN : 0)),
      ),
    );
    this.plates?.paint(({ value }) => value.fill(PLATES));
    const displacement = new Float32Array(3 * brickNodeCount);
    const barYielded = new Float32Array(cables.role.length);
    this.bars.paint(
      { displacement, barStress: Float32Array.from(cables.role), barYielded },
      (role) => settings[layerOf(role)],
      settings.transparent ? THIN : 1,
    );

    const isShown = (kind: number): boolean => {
      if (kind === PLATES) return this.plates?.visible === true;
      return cables.role.includes(kind) && settings[layerOf(kind)];
    };
    return STEELS.filter((_, kind) => isShown(kind)).map((steel) => ({ ...steel, width: 4, lines: [] }));
  }
}
