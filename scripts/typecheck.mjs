import { buildKernel } from "./lib/build.mjs";
import { runTool } from "./lib/shell.mjs";

// The AssemblyScript compiler checks the kernel as it builds it.
buildKernel();
for (const project of ["src-engine", "src-main", "src-renderer"])
  runTool("typescript", "tsc", ["--project", project]);
