import { build } from "./lib/build.mjs";
import { run, runTool } from "./lib/shell.mjs";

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
run(process.execPath, [".cache/bench/main.js", ...process.argv.slice(2)]);
