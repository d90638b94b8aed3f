import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Report, Request } from "../../src-engine/tasks/protocol";

/** How long the engine has to save and answer, once asked to stop. */
const GRACE_MS = 700;

/** The engine in a thread of its own, so that this one stays free for signals, limits and the display. */
export class Engine {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = new Worker(join(__dirname, "engine-thread.cjs"), {
    workerData: this.stopFlag,
    resourceLimits: {
      maxOldGenerationSizeMb: totalmem() / 2 ** 20,
      maxYoungGenerationSizeMb: 96,
      stackSizeMb: 32,
    },
  });

  constructor(private readonly onReport: (report: Report) => void) {
    this.worker.on("message", onReport);
    this.worker.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      const failure =
        code === "ERR_WORKER_OUT_OF_MEMORY"
          ? { kind: "limit" as const, reason: "the machine has run out of memory" }
          : { kind: "internal" as const, reason: message };
      onReport({ type: "failure", failure: { ...failure, place: "" } });
    });
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  askToStop(): void {
    Atomics.store(this.stopFlag, 0, 1);
    setTimeout(() => this.onReport({ type: "interrupted" }), GRACE_MS).unref();
  }
}
