import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([
  ["ends", "async () => 'done'"],
  ["fails", "() => Promise.reject('done')"],
])("threads that were started early do not keep alive a program whose work %s without them", (_, work) => {
  const script = `import { withThreadsStarted } from "#dist/analyses/punching/threads.js";
    console.log(await withThreadsStarted(1, ${work}).catch(String));`;
  const options = { encoding: "utf8", timeout: 60_000 };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options)).toBe("done\n");
});
