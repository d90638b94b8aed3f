import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { covariants } from "../../bench/systems.mjs";
import { chunkFiles, nullcone, temporaryFolder } from "../support/command-line";
import { inDatabase, replaceDatabase } from "./database";
import { expect, test } from "./workbench";

function unzipInto(folder, archive) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(archive)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

async function expectFixtureProject(app) {
  await app.select("Invariant ring");
  await expect(app.statement).toContainText("exactly 12 minimal generators of degree at most 21");
  await app.hasCheckpoint();
  await app.click("Run again");
  await expect(app.state).toContainText("Finished");
  await expect(app.generators).toHaveCount(12);
  await app.select("Additive group");
  await expect(app.page.getByLabel("Image of s")).toHaveValue("x^3");
}

test("edits save themselves, and deleting can be undone, also after a restart", async ({ app }) => {
  await app.start(covariants([3]));
  await expect(app.state).toContainText("Finished");
  await app.select("Affine 4-space");
  await app.fill("Name", "Cubics");
  await app.click("Delete");
  await expect(app.page.getByRole("navigation")).not.toContainText("Invariant ring");
  await app.page.getByRole("button", { name: "Undo" }).click();
  await app.click("Delete");
  await app.restart();
  await app.select("Deleted items");
  await app.click("Restore");
  await expect(app.page.getByLabel("Name")).toHaveValue("Cubics");
  await app.select("Invariant ring");
  await expect(app.generators).toHaveCount(4);

  await app.click("Delete");
  await app.select("Deleted items");
  await app.click("Erase all…");
  await app.click("Erase them for good");
  await expect(app.page.getByText("There are none")).toBeVisible();
  expect(await inDatabase(app.page, "chunks", (store) => store.count())).toBe(0);
});

test("a computation is exported, continued on the command line, and brought back", async ({ app }) => {
  await app.start(covariants([5], { max_degree: 20 }));
  await app.hasCheckpoint();
  await app.click("Pause");
  const archive = await app.download("Export…");

  const server = temporaryFolder();
  unzipInto(server, archive);
  const [problem, checkpoint] = ["problem.toml", "checkpoint"].map((name) =>
    join(server, "1-Invariant-ring", name),
  );
  const exported = chunkFiles(checkpoint);
  expect(exported.length).toBeGreaterThan(0);
  const remote = await nullcone("run", problem, "--json", "--checkpoint", checkpoint);
  expect(remote).toMatchObject({ status: 0, stderr: "" });

  await app.page.getByTestId("open-checkpoint").setInputFiles(checkpoint);
  await expect(app.page.getByRole("status")).toContainText("Loaded");
  await app.saved();
  const chunksBefore = await inDatabase(app.page, "chunks", (store) => store.getAllKeys());
  await app.click("Resume");
  await expect(app.state).toContainText("Finished");
  expect(JSON.parse(readFileSync(await app.download("Save as JSON"), "utf8"))).toEqual(
    JSON.parse(remote.stdout),
  );
  // No step was computed, or it would have added a chunk.
  expect(chunksBefore).toEqual(
    expect.arrayContaining(await inDatabase(app.page, "chunks", (store) => store.getAllKeys())),
  );

  await app.openFile({ name: "again.nullcone", mimeType: "application/zip", buffer: readFileSync(archive) });
  await expect(app.state).toContainText("Paused");
  await app.hasCheckpoint();
  await expect(app.page.locator(".projects > li")).toHaveCount(2);
});

test("a project file of format 1 opens whole", async ({ app }) => {
  await app.openFile("test/fixtures/project-1.nullcone");
  await expectFixtureProject(app);
});

test("a database of version 1 opens whole", async ({ app }) => {
  await replaceDatabase(app.page, JSON.parse(readFileSync("test/fixtures/database-1.json", "utf8")));
  await app.page.reload();
  await app.select("Daigle");
  await expectFixtureProject(app);
});

test("a damaged or newer project file is refused, and nothing is imported", async ({ app }) => {
  const whole = readFileSync("test/fixtures/project-1.nullcone");
  const files = unzipSync(whole);
  const altered = strToU8(Buffer.from(files["project.json"]).toString().replace("x^3", "x^4"));
  for (const [bytes, message] of [
    [whole.subarray(0, whole.length / 2), "damaged"],
    [zipSync({ ...files, "nullcone-project.json": strToU8('{"format": 2}') }), "newer version"],
    [zipSync({ ...files, "project.json": altered }), "damaged"],
  ]) {
    await app.openFile({ name: "p.nullcone", mimeType: "application/zip", buffer: Buffer.from(bytes) });
    await expect(app.page.getByRole("alert")).toContainText(message);
  }
  await expect(app.page.locator(".projects > li")).toHaveCount(0);
});

test("a database of a newer version is refused untouched", async ({ app }) => {
  await replaceDatabase(app.page, {
    version: 990,
    tables: [{ name: "future", keyPath: "id", indexes: [], records: [{ id: 1 }] }],
  });
  await app.page.reload();
  await expect(app.page.getByRole("alert")).toContainText("newer version");
  expect(await app.page.evaluate(() => indexedDB.databases())).toEqual([{ name: "nullcone", version: 990 }]);
  expect(await inDatabase(app.page, "future", (store) => store.getAll())).toEqual([{ id: 1 }]);
});
