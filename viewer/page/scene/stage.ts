// The 3D picture. It is drawn only when something has changed.
import { type Ray, Raycaster, Vector2, WebGLRenderer } from "three";
import type { Point } from "../../geometry/solid.js";
import { element, SAVED_PIXEL_RATIO } from "../dom.js";
import { Camera } from "./camera.js";
import { type Annotations, drawOverlay } from "./overlay.js";
import type { Slab } from "./slab.js";
import { describeLegend } from "./wording.js";

const NO_WEBGL =
  "This browser gives no WebGL 2, so the slab cannot be drawn. The curve and the tables still work. " +
  "Turn on hardware acceleration, or use another browser.";

export class Stage {
  private readonly canvas = element("canvas", { class: "picture", tabindex: 0, role: "img" });
  private readonly overlay = element("canvas", { class: "overlay", "aria-hidden": "true" });
  private readonly message = element("p", { class: "stage-message", role: "alert" }, "Loading…");
  private readonly marker = element("div", { class: "marker", hidden: "" });
  private readonly reading = element("p", { class: "probe", role: "status" });
  readonly node = element(
    "div",
    { class: "stage" },
    this.canvas,
    this.overlay,
    this.marker,
    this.reading,
    this.message,
  );
  readonly camera = new Camera(this.canvas, () => this.onMove());
  /** Hears of the user's moves of the camera. */
  onMove: () => void = () => {};
  private readonly renderer = this.createRenderer();
  private shown: { slab: Slab; notes: Annotations } | null = null;
  private pending = 0;

  private probed: Point | null = null;

  /** `probe` is given the ray under a click, or null when the user is done with it. */
  constructor(private readonly probe: (ray: Ray | null) => void = () => {}) {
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
      if (key === "Escape") probe(null);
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

  /** The marker stays on `drawn` as the camera moves. */
  showProbe(probe: { text: string; drawn: Point } | null): void {
    this.reading.textContent = probe?.text ?? "";
    this.probed = probe?.drawn ?? null;
    this.placeMarker();
  }

  private placeMarker(): void {
    this.marker.hidden = this.probed === null;
    if (this.probed)
      this.marker.style.translate = this.camera
        .pixelOf(this.probed)
        .map((pixels) => `${pixels}px`)
        .join(" ");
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
    this.placeMarker();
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
