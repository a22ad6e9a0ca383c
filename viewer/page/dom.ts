// All text reaches the page through here, as text nodes: a model's name can never become markup.
import { svgAddress } from "../chart.js";
import { download } from "./download.js";

export type Child = Node | string | null | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  setChildren(node, children);
  return node;
}

export function setChildren(node: Element, children: Child[]): void {
  node.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function button(label: string, action: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

/** The columns listed in `numeric` are aligned right. */
export function table(head: string[], rows: Child[][], numeric: number[] = []): HTMLElement {
  // A narrow screen stacks the cells of a wide table, and shows each one's heading beside it.
  const attributes = (at: number) => ({
    "data-head": head[at] ?? "",
    ...(numeric.includes(at) && { class: "number" }),
  });
  const row = (tag: "th" | "td", cells: Child[]) =>
    element("tr", {}, ...cells.map((cell, at) => element(tag, attributes(at), cell)));
  const body = element("tbody", {}, ...rows.map((cells) => row("td", cells)));
  return element("table", {}, head.length > 0 && element("thead", {}, row("th", head)), body);
}

export const list = (items: string[]): HTMLElement =>
  element("ul", {}, ...items.map((item) => element("li", {}, item)));

/** Saves pictures side by side as one. */
export function downloadPng(name: string, pictures: HTMLCanvasElement[]): void {
  const width = pictures.reduce((sum, picture) => sum + picture.width, 0);
  const joined = element("canvas", { width, height: Math.max(...pictures.map(({ height }) => height)) });
  let left = 0;
  for (const picture of pictures) {
    joined.getContext("2d")?.drawImage(picture, left, 0);
    left += picture.width;
  }
  joined.toBlob((content) => content && download(`${name}.png`, content));
}

export const downloadSvg = (name: string, svg: string): void =>
  download(`${name}.svg`, new Blob([svg], { type: "image/svg+xml" }));

/** Pixels of a saved picture to one of the screen, which is fine enough to print. */
export const SAVED_PIXEL_RATIO = 3;

export async function downloadSvgAsPng(name: string, svg: string): Promise<void> {
  const image = element("img", { src: svgAddress(svg) });
  await image.decode();
  const [width, height] = [image.width, image.height].map((pixels) => SAVED_PIXEL_RATIO * pixels);
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  downloadPng(name, [canvas]);
}

export const downloadCsv = (name: string, text: string): void =>
  download(`${name}.csv`, new Blob([text], { type: "text/csv" }));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
