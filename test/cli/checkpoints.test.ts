import { cpSync, existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { covariants, katsura } from "../../bench/systems.mjs";
import {
  chunkFiles,
  nullcone,
  problemFile,
  PROGRAM,
  removeTemporaryFolders,
  start,
  temporaryFolder,
} from "../support/command-line";
import { loadProblem } from "../support/problems";

const DAIGLE = "resources/examples/daigle-freudenburg.toml";
const isPosix = process.platform !== "win32";

afterAll(removeTemporaryFolders);

describe.skipIf(!isPosix)("a signal", () => {
  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("%s saves, prints what there is, and exits with %i", async (signal, expected) => {
    const folder = temporaryFolder();
    const endless = problemFile({ ...loadProblem(DAIGLE), compute: { task: "invariants" } });
    const { child, ended } = start(["run", endless, "--json", "--checkpoint", folder]);
    await expect.poll(() => chunkFiles(folder).length, { timeout: 60_000 }).toBeGreaterThan(0);
    child.kill(signal);
    const { status, stdout } = await ended;
    expect(status).toBe(expected);
    expect(JSON.parse(stdout)).toMatchObject({
      status: "partial",
      generators: expect.arrayContaining(["x", "s - x*v"]),
    });
  });
});

test("a half-written chunk is noticed, and the result is unharmed", async () => {
  const folder = temporaryFolder();
  const first = await nullcone("run", DAIGLE, "--checkpoint", folder);
  truncateSync(join(folder, chunkFiles(folder)[0]), 100);
  const second = await nullcone("run", DAIGLE, "--checkpoint", folder);
  expect(second).toMatchObject({ status: 0, stdout: first.stdout });
  expect(second.stderr).toMatch(/1 damaged part/);
  expect(await nullcone("run", DAIGLE, "--checkpoint", folder)).toEqual(first);
});

test.skipIf(!isPosix)(
  "a disk that takes no more is reported, and harms neither the checkpoint nor the run",
  async () => {
    const folder = temporaryFolder();
    await nullcone("run", DAIGLE, "--checkpoint", folder);
    const before = readdirSync(folder);
    const withTinyFiles = ["sh", "-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, PROGRAM];
    const { status, stdout, stderr } = await start(
      ["run", problemFile(katsura(6)), "--json", "--checkpoint", folder],
      withTinyFiles,
    ).ended;
    expect([status, JSON.parse(stdout).status]).toEqual([0, "complete"]);
    expect(stderr).toMatch(/cannot save the checkpoint/);
    expect(readdirSync(folder)).toEqual(before);
  },
);

test("two processes can share a folder", async () => {
  const args = ["run", problemFile(katsura(10)), "--json", "--checkpoint", temporaryFolder()];
  const [first, second] = await Promise.all([nullcone(...args), nullcone(...args)]);
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(second).toEqual(first);
  expect(await nullcone(...args)).toEqual(first);
});

test("a folder of a newer version is refused untouched", async () => {
  const folder = temporaryFolder();
  const manifest = join(folder, "nullcone-checkpoint.json");
  writeFileSync(manifest, '{"format": 2}');
  const { status, stderr } = await nullcone("run", DAIGLE, "--checkpoint", folder);
  expect([status, readdirSync(folder).length, readFileSync(manifest, "utf8")]).toEqual([
    2,
    1,
    '{"format": 2}',
  ]);
  expect(stderr).toMatch(/newer version/);
});

test("the user's own files in the folder are left alone", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "j-notes.chunk"), "mine");
  await nullcone("run", DAIGLE, "--checkpoint", folder);
  expect(existsSync(join(folder, "j-notes.chunk"))).toBe(true);
});

/** To make progress, a run must outlive the replay of its checkpoint and the two seconds until the next save. */
const SHORTEST_LIFE_MS = 3000;

test.each([katsura(11), covariants([9], { max_degree: 13 })])(
  "$title, killed each time three fifths of its run have passed, gives the same output",
  async (problem) => {
    const args = ["run", problemFile(problem), "--json", "--threads", "1"];
    const started = Date.now();
    const undisturbed = await nullcone(...args);
    const life = Math.max(SHORTEST_LIFE_MS, 0.6 * (Date.now() - started));
    expect(undisturbed.status).toBe(0);
    const folder = temporaryFolder();
    let kills = -1;
    let last;
    do {
      const { child, ended } = start([...args, "--checkpoint", folder]);
      const timer = setTimeout(() => child.kill("SIGKILL"), life);
      last = await ended;
      clearTimeout(timer);
    } while (++kills < 15 && last.status === null);
    expect(kills).toBeGreaterThan(0);
    expect(last.status).toBe(0);
    expect(last.stdout === undisturbed.stdout).toBe(true);
  },
  900_000,
);

test("a checkpoint folder of format 1 answers every step", async () => {
  const folder = temporaryFolder();
  cpSync("test/fixtures/checkpoint-1", folder, { recursive: true });
  const before = chunkFiles(folder);
  const args = ["run", "test/problems/algebra-lex.toml"];
  expect(await nullcone(...args, "--checkpoint", folder)).toEqual(await nullcone(...args));
  expect(chunkFiles(folder)).toEqual(before);
});
