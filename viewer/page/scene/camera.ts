// An orthographic camera, so that a cut can be measured. It orbits by mouse, touch and keyboard.
import { MathUtils, OrthographicCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Point } from "../../geometry/solid.js";
import { type Shot, ZOOMS } from "../views.js";

/** Pixels kept clear for the caption and the legends. */
export const marginsOf = (width: number): { top: number; bottom: number; narrow: boolean } =>
  width < 640 ? { top: 62, bottom: 104, narrow: true } : { top: 46, bottom: 60, narrow: false };

export class Camera extends OrthographicCamera {
  private readonly orbit: OrbitControls;
  private shot: Shot | null = null;
  private size = { width: 1, height: 1 };

  private aiming = false;

  /** `moved` is called when the user moves the camera, and not after `aim`. */
  constructor(canvas: HTMLCanvasElement, moved: () => void) {
    super();
    this.up.set(0, 0, 1);
    this.orbit = new OrbitControls(this, canvas);
    this.orbit.zoomToCursor = true;
    [this.orbit.minZoom, this.orbit.maxZoom] = ZOOMS;
    this.orbit.addEventListener("change", () => this.aiming || moved());
    canvas.addEventListener("keydown", (event) => this.steer(event));
  }

  /** `span` is the size of all there is to see, mm. */
  aim(shot: Shot, span: number): void {
    const azimuth = MathUtils.degToRad(shot.azimuth);
    const elevation = MathUtils.degToRad(MathUtils.clamp(shot.elevation, -89.99, 89.99));
    const towardsEye = new Vector3(Math.sin(azimuth), -Math.cos(azimuth), Math.tan(elevation)).normalize();
    this.shot = shot;
    this.zoom = shot.zoom;
    this.far = 6 * span;
    this.orbit.target.fromArray(shot.target);
    this.position.copy(this.orbit.target).addScaledVector(towardsEye, 3 * span);
    this.resize(this.size.width, this.size.height);
    this.aiming = true;
    this.orbit.update();
    this.aiming = false;
  }

  /** Where the user has taken the camera. */
  get pose(): Shot {
    const { x, y, z } = this.position.clone().sub(this.orbit.target);
    return {
      ...(this.shot as Shot),
      azimuth: MathUtils.radToDeg(Math.atan2(x, -y)),
      elevation: MathUtils.radToDeg(Math.atan2(z, Math.hypot(x, y))),
      target: this.orbit.target.toArray(),
      zoom: this.zoom,
    };
  }

  /** In pixels from the picture's top left corner. */
  pixelOf(point: Point): [x: number, y: number] {
    const { x, y } = new Vector3(...point).project(this);
    return [((1 + x) * this.size.width) / 2, ((1 - y) * this.size.height) / 2];
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    if (!this.shot) return;
    const margin = marginsOf(width);
    const clear = Math.max(height - margin.top - margin.bottom, height / 2);
    const mm = Math.max(this.shot.width / width, this.shot.height / clear);
    this.right = (mm * width) / 2;
    this.left = -this.right;
    this.top = mm * (margin.top + clear / 2);
    this.bottom = this.top - mm * height;
    this.updateProjectionMatrix();
  }

  get mmPerPixel(): number {
    return (this.right - this.left) / this.zoom / this.size.width;
  }

  dolly(direction: "in" | "out"): void {
    this.orbit[direction === "in" ? "dollyIn" : "dollyOut"](0.8);
  }

  private steer(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (arrow && event.shiftKey) this.orbit.pan(30 * arrow[0], 30 * arrow[1]);
    else if (arrow) {
      this.orbit.rotateLeft(0.1 * arrow[0]);
      this.orbit.rotateUp(0.1 * arrow[1]);
    } else return;
    event.preventDefault();
  }
}
