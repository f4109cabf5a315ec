// Installs the project outside the checkout, in each way that a programmer would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "economic-dispatch-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });

const PROGRAM = `import { load, type Problem } from "economic-dispatch";
const problem: Problem = { demand: 80, units: [{ cost: [120, 22, 0.05], min: 20 }, { cost: "120 + 16P + 0.06P^2" }] };
const result = (await load()).solve(problem);
// @ts-expect-error The types know that a failed result has no outputs.
const first: number = result.power[0];
if (result.status === "optimal") console.log(first, result.cost.toFixed(2));`;

function assertInstalls(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"private": true, "type": "module"}');
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  run(folder, join(ROOT, "node_modules/.bin/tsc"), "main.ts", "--strict", "--module", "nodenext", "--target", "es2022");
  // A project for Node alone has none of the browser's types.
  const forNode = ["--lib", "es2022", "--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
  run(
    folder,
    join(ROOT, "node_modules/.bin/tsc"),
    "main.ts",
    "--strict",
    "--module",
    "nodenext",
    "--noEmit",
    ...forNode,
  );
  assert.equal(run(folder, process.execPath, "main.js"), "20 1876.00\n");
  assert.deepEqual(
    readdirSync(join(folder, "node_modules")).filter((entry) => !entry.startsWith(".")),
    ["economic-dispatch"],
  );
  for (const file of ["index.html", "economic-dispatch.js", "api.mjs"]) {
    assert.match(
      readFileSync(join(folder, "node_modules/economic-dispatch/dist", file), "utf8"),
      /Mozilla Public License.*fflate \d/s,
      file,
    );
  }
}

test("the npm tarball installs with its types and notices", () => {
  const tarball = run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1);
  assertInstalls("from-tarball", join(scratch, tarball));
});

test("npm install from a git URL builds it", () => {
  const repository = join(scratch, "repository");
  const isSource = (path) => !/^(\.git|build|dist|node_modules)$/.test(path);
  for (const entry of readdirSync(ROOT).filter(isSource))
    cpSync(join(ROOT, entry), join(repository, entry), { recursive: true });
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "The working tree",
  );
  assertInstalls("from-git", `git+${pathToFileURL(repository)}`);
});

test("the core installs as a CMake package", () => {
  const [core, prefix, example] = ["core", "prefix", "example"].map((name) => join(scratch, name));
  run(ROOT, "cmake", "-S", ".", "-B", core, "-G", "Ninja");
  run(ROOT, "cmake", "--build", core, "--parallel", String(availableParallelism()));
  run(ROOT, "cmake", "--install", core, "--prefix", prefix);
  rmSync(core, { recursive: true });
  run(ROOT, "cmake", "-S", "tests/package/cmake", "-B", example, "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`);
  run(ROOT, "cmake", "--build", example);
  assert.equal(run(example, "./example"), "1876\n");
});
