import { build } from "./lib/build.mjs";
import { electronForTests, hasDisplay, withDisplay } from "./lib/electron.mjs";
import { run, runTool } from "./lib/shell.mjs";
import { findProgram } from "./lib/system.mjs";

build();
// The benchmark measures parts of the engine directly, so it is bundled as the engine is.
runTool("vite", "vite", [
  "build",
  "--ssr",
  "bench/main.ts",
  "--outDir",
  ".cache/bench",
  "--logLevel",
  "warn",
]);
const parts = process.argv.slice(2).filter((argument) => argument !== "--stand-in-electron");
const needsApp =
  (parts.length === 0 || parts.includes("threads")) && (hasDisplay() || findProgram("xvfb-run"));
const electron = needsApp && electronForTests(process.argv.includes("--stand-in-electron"));
const command = [process.execPath, ".cache/bench/main.js", ...parts];
const [program, ...args] = electron ? withDisplay(command) : command;
run(program, args, { env: { ...process.env, NULLCONE_ELECTRON: electron || "" } });
