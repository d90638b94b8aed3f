import { spawnSync } from "node:child_process";
import { build } from "./lib/build.mjs";
import { electronBinary, hasDisplay, isRoot } from "./lib/electron.mjs";
import { root } from "./lib/shell.mjs";

/** A browser keeps projects by address, so the port must not vary by itself. */
const port = Number(process.env.NULLCONE_PORT ?? 41414);

/** An app that fails this soon never showed its window. */
const STARTUP_MS = 10_000;

/** Runs the desktop app until it is closed. Returns the reason if it cannot run. */
function runDesktop() {
  if (!hasDisplay()) return "There is no display";
  console.log("Starting Electron; its binary is fetched the first time.");
  const binary = electronBinary();
  if (!binary) return "Electron's binary cannot be had";
  const started = Date.now();
  // Chromium refuses to run its sandbox as root.
  const { status } = spawnSync(binary, [root, ...(isRoot ? ["--no-sandbox"] : [])], { stdio: "inherit" });
  if (status !== 0 && Date.now() - started < STARTUP_MS) return "Electron does not start on this machine";
  process.exit(status ?? 1);
}

build();
if (!process.argv.includes("--web"))
  console.log(`${runDesktop()}, so the workbench is served to a browser instead.`);

// Imported late, because it needs the packages that the build installs.
const { serveWorkbench } = await import("./lib/web-server.mjs");
try {
  console.log(`Nullcone is at ${(await serveWorkbench(port)).url} until you press Ctrl+C.`);
} catch (error) {
  console.error(
    `Cannot serve on port ${port} (${error.code}). Nullcone may be running there already; NULLCONE_PORT picks another.`,
  );
  process.exit(1);
}
