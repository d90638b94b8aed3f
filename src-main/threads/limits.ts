import { totalmem } from "node:os";
import type { ResourceLimits } from "node:worker_threads";

/** A thread of the engine may use all the memory, and recurses deeply. */
export const THREAD_LIMITS: ResourceLimits = {
  maxOldGenerationSizeMb: totalmem() / 2 ** 20,
  maxYoungGenerationSizeMb: 24,
  stackSizeMb: 32,
};
