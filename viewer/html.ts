// The HTML round the bundle. It holds nothing from the model, and its policy lets it load nothing from elsewhere.
import { createHash } from "node:crypto";
import { readBuilt } from "../model/files.js";
import type { PageKind } from "./data/served.js";

/** One of a run's files, deflated, as a report carries it. */
export function dataBlock(file: string, deflated: Buffer): string {
  const text = deflated.toString("base64");
  return `<script type="application/octet-stream" data-file="${file}" data-length="${text.length}">${text}</script>\n`;
}

/** With `blocks` the page stands alone; without, it asks its server for the run. */
export function pageHtml(kind: PageKind, blocks: string[] | null): string {
  // A browser reads every line ending as LF before it checks the hash.
  const script = readBuilt("viewer/page.js").replace(/\r\n?/g, "\n");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    `connect-src ${blocks ? "'none'" : "'self'"}`,
  ];
  return `<!doctype html>
<html lang="en" data-source="${blocks ? "report" : "server"}" data-kind="${kind}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="punchfe">
<title>punchfe</title>
<link rel="icon" href="data:,">
<style>${readBuilt("viewer/page.css")}</style>
</head>
<body>
<main><p id="fallback">Loading the punchfe viewer. If this message stays, the file is truncated or scripts are blocked: open it in a browser, not in a mail preview.</p></main>
<script>${script}</script>
${blocks?.join("") ?? ""}</body>
</html>
`;
}
