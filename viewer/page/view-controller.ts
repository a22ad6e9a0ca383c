// What the pages of a run and of a model share: the settings, one camera for all pictures, and the address.
import type { Extent } from "../data/extent.js";
import { type Address, readAddress, writeAddress } from "./address.js";
import { button, element } from "./dom.js";
import type { Viewport } from "./scene/viewport.js";
import { rangesOf, type Settings } from "./state.js";
import { presetsOf, type Shot, shotOf, turnedTo, VIEWS, type View } from "./views.js";

/** Browsers refuse an address that changes more often than this, ms. */
const ADDRESS_MS = 120;

type Choices = Pick<Address, "steps" | "probes">;

export interface ViewOwner {
  viewports: Viewport[];
  /** The view that the page opens on. */
  home: Address;
  extent(): Extent;
  /** Called when the settings have changed. */
  paint(): void;
  /** The steps and probes that the user has chosen, and a request from the address for others. */
  chosen(): Choices;
  goTo(choices: Choices): void;
}

export class ViewController {
  settings: Settings;
  private camera: View | Shot;
  private readonly buttons = VIEWS.map((view, at) =>
    button(view, () => this.visit({}, view), { title: `Key ${at + 1}` }),
  );
  readonly tabs = element("div", { class: "tabs", role: "group", "aria-label": "Camera" }, ...this.buttons);
  /** Says what of the address could not be followed. */
  readonly notice = element("p", { id: "notice", role: "status" });
  private writing: "idle" | "resting" | "due" = "idle";

  constructor(private readonly owner: ViewOwner) {
    this.settings = owner.home.settings;
    this.camera = owner.home.camera;
    for (const viewport of owner.viewports) viewport.onMove = () => this.follow(viewport);
    addEventListener("hashchange", () => /^$|=/.test(location.hash) && this.open());
    const zoom = (direction: "in" | "out") => () => owner.viewports[0].camera.dolly(direction);
    onKeys({
      ...Object.fromEntries(this.buttons.map((each, at) => [at + 1, () => each.click()])),
      "+": zoom("in"),
      "=": zoom("in"),
      "-": zoom("out"),
    });
  }

  /** A menu that sets the section, the layers and the camera at once. */
  presets(): HTMLElement {
    const presets = presetsOf(this.owner.extent(), this.owner.home.settings.angle);
    const options = ["Preset…", ...presets.map(({ label }) => label)].map((label) => element("option", {}, label));
    const menu = element("select", { id: "preset", "aria-label": "Preset" }, ...options);
    menu.addEventListener("change", () => {
      const preset = presets[menu.selectedIndex - 1];
      menu.selectedIndex = 0;
      if (preset) this.visit(preset.settings, preset.view);
    });
    return menu;
  }

  /** Shows the view that the address holds. */
  open(): void {
    const { settings, camera, steps, probes, refused } = readAddress(
      location.hash,
      this.owner.home,
      rangesOf(this.owner.extent()),
    );
    this.notice.textContent = refused.length > 0 ? `Not understood in the address: ${refused.join(", ")}.` : "";
    this.settings = settings;
    this.camera = camera;
    this.aim();
    this.owner.paint();
    this.owner.goTo({ steps, probes });
  }

  /** Goes to another view, from which the browser's Back returns. */
  private visit(changes: Partial<Settings>, view: View): void {
    history.pushState(null, "");
    this.change(changes, view);
  }

  /** With `view` the camera goes there; without, it turns only to keep a section in sight. */
  change(changes: Partial<Settings>, view?: View): void {
    const before = this.settings;
    const implied: Partial<Settings> = {};
    if (changes.field) implied.limit = null;
    // Discs lie inside the concrete.
    if (changes.cracks === "discs") implied.transparent = true;
    else if (changes.cracks && before.cracks === "discs") implied.transparent = false;
    this.settings = { ...before, ...implied, ...changes };
    const { section, angle } = this.settings;
    const hasTurned = section !== "off" && (section !== before.section || angle !== before.angle);
    this.look(view ?? (hasTurned ? this.facing(before) : this.camera));
    this.owner.paint();
  }

  private facing(before: Settings): View | Shot {
    const { camera, settings } = this;
    if (typeof camera !== "string") return turnedTo(camera, before, settings);
    return camera === "Section" || settings.section === "horizontal" ? "Section" : "Oblique";
  }

  private look(camera: View | Shot): void {
    this.camera = camera;
    this.aim();
    this.remember();
  }

  private follow(moved: Viewport): void {
    this.camera = moved.camera.pose;
    this.aim(moved);
    this.remember();
  }

  /** Puts every camera where the page's is. */
  aim(except?: Viewport): void {
    const extent = this.owner.extent();
    const shot = typeof this.camera === "string" ? shotOf(this.camera, extent, this.settings) : this.camera;
    for (const [at, each] of this.buttons.entries())
      each.setAttribute("aria-pressed", String(VIEWS[at] === this.camera));
    for (const viewport of this.owner.viewports) {
      if (viewport !== except) viewport.camera.aim(shot, 2 * Math.hypot(...extent.high));
      viewport.invalidate();
    }
  }

  /** Writes the view into the address. */
  remember(): void {
    if (this.writing !== "idle") {
      this.writing = "due";
      return;
    }
    const { settings, camera, owner } = this;
    history.replaceState(null, "", writeAddress({ settings, camera, ...owner.chosen() }, owner.home));
    this.writing = "resting";
    setTimeout(() => {
      const isDue = this.writing === "due";
      this.writing = "idle";
      if (isDue) this.remember();
    }, ADDRESS_MS);
  }
}

/** Acts on keys wherever the focus is, but in a field for numbers. A menu would take them to search its entries. */
export function onKeys(actions: Record<string, () => unknown>): void {
  document.addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || !Object.hasOwn(actions, key)) return;
    if ((target as Element).matches("input[type=number]")) return;
    event.preventDefault();
    actions[key]();
  });
}
