// Follows a page of the manual as its reader would: saves its files and runs its commands, on a very coarse mesh.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COARSE = ["layers=3", "sectors=2", "size=150", "maxSize=1200"].flatMap((size) => ["--set", `mesh.${size}`]);

/** Starts a command that serves until it is stopped, and lets `use` try its address. */
export async function whileServing(main, args, cwd, use) {
  const server = spawn(process.execPath, [main, ...args, "--no-open", "--json"], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    const [printed] = await Promise.race([once(server.stdout, "data"), ended]);
    await use(JSON.parse(printed).url);
  } finally {
    server.kill();
    await ended;
  }
}

const hasPage = async (url) => assert.match(await (await fetch(url)).text(), /<title>/);

/** A YAML block that begins with "# NAME.yaml" is that file, and one with "# add to NAME.yaml" goes at its end. */
export async function followPage(page, cwd, main, node) {
  let commands = 0;
  for (const [, language, code] of readFileSync(page, "utf8").matchAll(/^```(\w*)\r?\n(.*?)^```/gms)) {
    const [, adds, file] = (language === "yaml" && /^# (add to )?(\S+\.yaml)/.exec(code)) || [];
    if (file) (adds ? appendFileSync : writeFileSync)(join(cwd, file), code);
    for (const [, line] of language === "sh" ? code.matchAll(/\bpunchfe ([^#\r\n]+)/g) : []) {
      const [command, ...args] = line.trim().split(/ +/);
      if (["view", "app"].includes(command)) await whileServing(main, [command, ...args], cwd, hasPage);
      else node([main, command, ...args, ...(["run", "study"].includes(command) ? COARSE : [])], cwd);
      commands++;
    }
  }
  assert(commands > 0, `${page} has no commands`);
}
