// The 3D picture. It is drawn only when something has changed.
import { type Ray, Raycaster, Vector2, WebGLRenderer } from "three";
import { element, SAVED_PIXEL_RATIO } from "../dom.js";
import { Camera } from "./camera.js";
import { type Annotations, drawOverlay, drawProbe, type ProbeNote } from "./overlay.js";
import type { Slab } from "./slab.js";
import { describeLegend } from "./wording.js";

const NO_WEBGL =
  "This browser gives no WebGL 2, so the slab cannot be drawn. The curve and the tables still work. " +
  "Turn on hardware acceleration, or use another browser.";

export class Viewport {
  private readonly canvas = element("canvas", { class: "picture", tabindex: 0, role: "img" });
  private readonly overlay = element("canvas", { class: "overlay", "aria-hidden": "true" });
  private readonly message = element("p", { class: "stage-message", role: "alert" }, "Loading…");
  /** For a screen reader: the overlay shows the same. */
  private readonly reading = element("p", { class: "probe", role: "status" });
  readonly node = element("div", { class: "stage" }, this.canvas, this.overlay, this.reading, this.message);
  readonly camera = new Camera(this.canvas, () => this.onMove());
  /** Called when the user moves the camera. */
  onMove: () => void = () => {};
  private readonly renderer = this.createRenderer();
  private shown: { slab: Slab; notes: Annotations } | null = null;
  private pending = 0;
  private probed: ProbeNote | null = null;

  /** `probe` is given the ray under a click. */
  constructor(private readonly probe: (ray: Ray) => void = () => {}) {
    new ResizeObserver(() => this.invalidate()).observe(this.node);
    let pressed = new Vector2();
    this.canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => {
      pressed = new Vector2(offsetX, offsetY);
    });
    this.canvas.addEventListener("click", ({ offsetX, offsetY }) => {
      if (pressed.distanceTo(new Vector2(offsetX, offsetY)) < 4) this.read(offsetX, offsetY);
    });
    this.canvas.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.read(this.node.clientWidth / 2, this.node.clientHeight / 2);
    });
    this.canvas.addEventListener("webglcontextlost", () =>
      this.say("The browser has stopped drawing. Reload the page."),
    );
    this.canvas.addEventListener(
      "webglcontextrestored",
      () => this.shown && this.show(this.shown.slab, this.shown.notes),
    );
    if (!this.renderer) this.say(NO_WEBGL);
  }

  private createRenderer(): WebGLRenderer | null {
    // The buffer is kept for printing and for saving.
    const context = this.canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    return context && new WebGLRenderer({ canvas: this.canvas, context });
  }

  get canDraw(): boolean {
    return this.renderer !== null;
  }

  /** Covers the picture, which would be out of date. */
  say(message: string): void {
    this.message.textContent = this.renderer ? message : NO_WEBGL;
    this.message.hidden = false;
  }

  show(slab: Slab, notes: Annotations): void {
    this.shown = { slab, notes };
    this.message.hidden = true;
    this.canvas.setAttribute(
      "aria-label",
      [
        notes.caption,
        notes.field && describeLegend(notes.field),
        notes.method,
        ...notes.marks.map(({ label }) => label),
      ]
        .filter(Boolean)
        .join(". "),
    );
    this.invalidate();
  }

  showProbe(probe: ProbeNote | null): void {
    this.reading.textContent = probe?.text ?? "";
    this.probed = probe;
    this.invalidate();
  }

  invalidate(): void {
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      this.draw(devicePixelRatio);
    });
  }

  private draw(pixelRatio: number): void {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!this.shown || !this.renderer || width === 0 || height === 0) return;
    if (
      this.canvas.width !== Math.floor(width * pixelRatio) ||
      this.canvas.height !== Math.floor(height * pixelRatio)
    ) {
      this.renderer.setDrawingBufferSize(width, height, pixelRatio);
    }
    this.camera.resize(width, height);
    this.shown.slab.shared.pixel.value = pixelRatio;
    this.renderer.setClearColor("#fff");
    this.renderer.render(this.shown.slab, this.camera);
    this.overlay.width = this.canvas.width;
    this.overlay.height = this.canvas.height;
    const pen = this.overlay.getContext("2d") as CanvasRenderingContext2D;
    pen.scale(pixelRatio, pixelRatio);
    drawOverlay(pen, width, height, this.shown.notes, this.camera);
    if (this.probed) drawProbe(pen, width, this.probed, this.camera);
  }

  private read(x: number, y: number): void {
    const caster = new Raycaster();
    const onScreen = new Vector2((2 * x) / this.node.clientWidth - 1, 1 - (2 * y) / this.node.clientHeight);
    caster.setFromCamera(onScreen, this.camera);
    this.probe(caster.ray);
  }

  /** The picture with its caption and legends, fine enough to print; null if there is none. */
  snapshot(): HTMLCanvasElement | null {
    if (!this.message.hidden) return null;
    this.draw(SAVED_PIXEL_RATIO);
    const picture = element("canvas", { width: this.canvas.width, height: this.canvas.height });
    for (const layer of [this.canvas, this.overlay]) picture.getContext("2d")?.drawImage(layer, 0, 0);
    this.invalidate();
    return picture;
  }
}
