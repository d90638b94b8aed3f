import { readFileSync } from "node:fs";
import { version } from "../../package.json";
import { latexDocument } from "../../src-engine/export/latex";
import { plainText, withoutControls } from "../../src-engine/export/plain-text";
import { InputError } from "../../src-engine/runtime/errors";
import { parseProblem, type Problem } from "../../src-engine/tasks/problem";
import { describeFailure } from "../../src-engine/tasks/protocol";
import type { Result } from "../../src-engine/tasks/result";
import { readArguments, type RunOptions, USAGE } from "./arguments";
import { causeOf } from "./file-errors";
import { EXIT_STATUS, run } from "./run";

interface Output {
  readonly status: number;
  readonly text?: string;
  readonly complaint?: string;
}

const PRINTERS: Readonly<Record<RunOptions["format"], (problem: Problem, result: Result) => string>> = {
  text: plainText,
  json: (_, result) => `${JSON.stringify(result, undefined, 2)}\n`,
  latex: latexDocument,
};

function readProblemFile(file: string): Problem {
  try {
    return parseProblem(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    throw new InputError(
      file,
      error instanceof InputError ? error.message : `cannot read it: ${causeOf(error)}`,
    );
  }
}

async function main(args: string[]): Promise<Output> {
  const options = readArguments(args);
  if (options === "help") return { status: 0, text: USAGE };
  if (options === "version") return { status: 0, text: `${version}\n` };
  const problem = readProblemFile(options.file);
  const { status, result, failure } = await run(problem, options);
  const blame = failure?.kind === "internal" ? "a fault in Nullcone, not in the problem: " : "";
  return {
    status,
    text: result && PRINTERS[options.format](problem, result),
    complaint: failure
      ? `${options.file}: ${blame}${describeFailure(failure)}`
      : status > 128
        ? "interrupted"
        : undefined,
  };
}

function finish({ status, text = "", complaint }: Output): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no fault.
    if (error.code !== "EPIPE")
      process.stderr.write(`nullcone: cannot write the result: ${causeOf(error)}\n`);
    process.exit(error.code === "EPIPE" ? status : EXIT_STATUS.limit);
  });
  process.stderr.write(complaint ? `nullcone: ${withoutControls(complaint)}\n` : "", () => {
    process.stdout.write(text, (error) => error ?? process.exit(status));
  });
}

main(process.argv.slice(2)).then(finish, (error: unknown) => {
  const status = error instanceof InputError ? EXIT_STATUS.input : EXIT_STATUS.internal;
  finish({ status, complaint: error instanceof Error ? error.message : String(error) });
});
