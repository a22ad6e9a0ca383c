// HTML in which a value is text unless it was itself written as HTML.

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const SPECIAL = /[&<>"'\p{Cc}]/gu;

const entity = (character: string): string => (/\p{Cc}/u.test(character) ? " " : `&#${character.charCodeAt(0)};`);

const escaped = (text: string): string => (text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, entity));

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  return content === false || content == null ? "" : escaped(String(content));
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(values.reduce<string>((text, value, k) => text + render(value) + parts[k + 1], parts[0]));
}

export function list(items: readonly Content[], kind = "notes"): Content {
  return items.length > 0 && html`<ul class="${kind}">${items.map((item) => html`<li>${item}</li>`)}</ul>\n`;
}

/** The columns whose header begins with `>` hold numbers. On a narrow screen each row is a block, with its titles. */
export function table(header: string[], rows: Content[][]): Markup {
  const align = header.map((title) => title.startsWith(">") && html` class="number"`);
  const names = header.map((title) => title.replace(/^>/, ""));
  const titles = names.map((name, k) => html`<th${align[k]}>${name}</th>`);
  const cells = names.map((name, k) => html`<td${k > 0 && html` data-title="${name}"`}${align[k]}>`);
  const body = rows.map((row) => html`<tr>${row.map((cell, k) => html`${cells[k]}${cell}</td>`)}</tr>\n`);
  return html`<table class="stacks"><thead><tr>${titles}</tr></thead><tbody>${body}</tbody></table>\n`;
}

/** In words as well as colour, for a black and white print. */
export function verdict(passes: boolean | null, [yes, no] = ["passes", "FAILS"]): Content {
  return passes === null ? "–" : html`<b class="${passes ? "passes" : "fails"}">${passes ? yes : no}</b>`;
}
