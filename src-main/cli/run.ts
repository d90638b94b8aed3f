import { constants } from "node:os";
import type { JournalUpdate } from "../../src-engine/runtime/chunks";
import { endlessWarning } from "../../src-engine/tasks/catalogue";
import type { Problem } from "../../src-engine/tasks/problem";
import { describeDamage, exceededLimit, type Failure, type Report } from "../../src-engine/tasks/protocol";
import { type Result, resultOf } from "../../src-engine/tasks/result";
import type { RunOptions } from "./arguments";
import { CheckpointFolder } from "./checkpoint-folder";
import { Engine } from "./engine";
import { causeOf } from "./file-errors";
import { ProgressLine } from "./progress-line";

const LIMIT_CHECK_MS = 50;
const WARN_AFTER_MS = 10_000;

export const EXIT_STATUS: Readonly<Record<Failure["kind"], number>> = { input: 2, limit: 3, internal: 70 };

export interface Outcome {
  readonly status: number;
  readonly result?: Result;
  readonly failure?: Failure;
}

/** Runs a problem until it ends, fails, passes a limit, or a signal comes. */
export function run(problem: Problem, options: RunOptions): Promise<Outcome> {
  const folder = options.checkpoint === undefined ? undefined : new CheckpointFolder(options.checkpoint);
  const line = new ProgressLine(process.stderr);
  let partial = resultOf(problem.compute.task, { status: "partial" });
  let stopped: Outcome | undefined;
  let savingFails = false;

  const save = (update: JournalUpdate): void => {
    try {
      folder?.store(update);
      line.savedAt = Date.now();
      if (savingFails) line.warn("the checkpoint is being saved again");
      savingFails = false;
    } catch (error) {
      if (!savingFails)
        line.warn(
          `cannot save the checkpoint: ${causeOf(error)}. What is stored is intact, and the computation goes on`,
        );
      savingFails = true;
    }
  };

  return new Promise<Outcome>((resolve) => {
    const engine = new Engine((report: Report) => {
      switch (report.type) {
        case "progress":
          line.progress = report.progress;
          return;
        case "partial":
          partial = report.result;
          line.generatorCount = partial.generators?.length;
          return;
        case "journal":
          return save(report.update);
        case "damage":
          return line.warn(describeDamage(report.chunks));
        case "result":
          return resolve({ status: 0, result: report.result });
        case "failure": {
          const { failure } = report;
          return resolve({
            status: EXIT_STATUS[failure.kind],
            failure,
            result: failure.kind === "limit" ? partial : undefined,
          });
        }
        case "interrupted":
          if (stopped) resolve({ ...stopped, result: partial });
      }
    });
    const stop = (outcome: Outcome): void => {
      if (!stopped) engine.askToStop();
      stopped ??= outcome;
    };
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      process.on(signal, () => stop({ status: 128 + constants.signals[signal] }));
    }
    setInterval(() => {
      const failure = exceededLimit(options, 1000 * process.uptime(), process.memoryUsage.rss());
      if (failure) stop({ status: EXIT_STATUS.limit, failure });
    }, LIMIT_CHECK_MS).unref();
    const warning = endlessWarning(problem);
    if (warning)
      setTimeout(() => line.warn(`${warning} Interrupt it to see what is known.`), WARN_AFTER_MS).unref();
    for (const chunk of folder?.chunks() ?? []) engine.send({ type: "chunk", chunk });
    engine.send({ type: "run", problem, keepsJournal: folder !== undefined });
  }).finally(() => line.close());
}
