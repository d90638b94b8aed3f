import { setFlagsFromString } from "node:v8";

/**
 * V8 11 spends up to a third of a short run on optimizing, most of it on deep inlining that gains nothing. Later versions
 * have a cheaper tier, and are left alone. Call it once the engine is loaded, since new flags void the cached code of Node.
 */
export function limitInlining(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
