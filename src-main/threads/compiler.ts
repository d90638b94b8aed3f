import { setFlagsFromString } from "node:v8";

const FLAGS = ["--max-inlined-bytecode-size-cumulative=200", "--interrupt-budget=1000000"];

/**
 * V8 11 spends up to half of a short run on optimizing: too early, and with deep inlining that gains nothing. Later versions
 * have a cheaper tier, and are left alone. Call it once the engine is loaded, since new flags void the cached code of Node.
 */
export function restrainOptimizer(): void {
  if (process.versions.v8.startsWith("11.")) for (const flag of FLAGS) setFlagsFromString(flag);
}
