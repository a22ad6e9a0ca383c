// One offline page that prints on A4 and Letter, with its name, date, version and number on every leaf.

import { VERSION } from "../../analyses/version.js";
import { PROVENANCE_LEGEND } from "../../design/provenance.js";
import { type Content, html, Markup } from "./markup.js";
import { SHEET_STYLE } from "./style.js";

/** Tells a sheet from any other file, which must not be replaced by one. */
export const SHEET_MARK = '<meta name="generator" content="punchfe sheet">';

export const SHEET_SUBJECT = "Punching shear calculation";

const LONGEST_RUNNING_NAME = 60;

const CAVEAT = `Figures are shown to four digits and carried unrounded. ${PROVENANCE_LEGEND}`;

/** Nothing in it can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\w .,:/-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

/** The local date, as ISO 8601 writes it. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

/** No `size` is set, so the page takes whatever paper the printer has. */
export function runningHeads(name: string, subject: string, date: string): string {
  const letters = [...name];
  const short = letters.length > LONGEST_RUNNING_NAME ? `${letters.slice(0, LONGEST_RUNNING_NAME).join("")}…` : name;
  return `
@page {
  margin: 18mm 14mm 16mm 20mm; font: 8.5pt system-ui, sans-serif;
  @top-left { content: ${cssString(short)}; font-weight: bold; }
  @top-right { content: ${cssString(subject)}; }
  @bottom-left { content: ${cssString(`punchfe ${VERSION}, ${date}`)}; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); }
}
@page mean { @top-right { content: "Mean values: not for design"; } }
.design + .mean { page: mean; }`;
}

const BODY_STYLE = `
body { margin: 0; }
@media screen { body { max-width: 190mm; margin: 10mm auto; padding: 0 4mm; } }`;

/** `name` is the connection's or the floor's, and `subject` says what kind of calculation it is. */
export function printablePage(name: string, subject: string, body: Content): string {
  const date = today();
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Markup(SHEET_MARK)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name} · punchfe ${VERSION} · ${date}</title>
<style>${new Markup(runningHeads(name, subject, date) + BODY_STYLE + SHEET_STYLE)}</style>
</head>
<body class="sheet">
<h1>${name}</h1>
<p class="lead">${subject} · punchfe ${VERSION} · ${date}</p>
<p class="lead"><small>${CAVEAT}</small></p>
${body}</body>
</html>
`.text;
}
