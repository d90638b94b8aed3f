import { parseArgs } from "node:util";
import { InputError } from "../../src-engine/runtime/errors";
import type { Limits } from "../../src-engine/tasks/protocol";

export const USAGE = `Usage: nullcone run FILE [options]

Runs the problem in a TOML file, and prints the result.

  --json            print the result as JSON
  --latex           print the result as a LaTeX document
  --checkpoint DIR  save work in DIR, and take up what is there
  --max-seconds N   stop after N seconds
  --max-memory N    stop when the process takes more than N megabytes
  --threads N       use at most N threads for computing (this version uses one)
  --version         print the version
  --help            print this text

Exit status: 0 a result; 2 bad input; 3 a limit of time or memory; 130 or 143 interrupted.
`;

export interface RunOptions extends Limits {
  readonly file: string;
  readonly format: "text" | "json" | "latex";
  readonly checkpoint?: string;
}

const OPTIONS = {
  json: { type: "boolean" },
  latex: { type: "boolean" },
  checkpoint: { type: "string" },
  "max-seconds": { type: "string" },
  "max-memory": { type: "string" },
  threads: { type: "string" },
  version: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function positiveNumber(flag: string, text: string | undefined): number {
  if (text === undefined) return Infinity;
  if (!(Number(text) > 0)) throw new InputError(flag, `expected a positive number, but found "${text}"`);
  return Number(text);
}

function splitArguments(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new InputError("", `${(error as Error).message.split(". ")[0]}; see nullcone --help`);
  }
}

export function readArguments(args: string[]): RunOptions | "help" | "version" {
  const { values, positionals } = splitArguments(args);
  if (values.version) return "version";
  if (values.help || args.length === 0) return "help";
  const [command, file] = positionals;
  if (command === "verify") throw new InputError("verify", "this version does not have that command");
  if (command !== "run" || positionals.length !== 2)
    throw new InputError("", 'expected "run" and one file; see nullcone --help');
  if (values.json && values.latex) throw new InputError("", "give either --json or --latex, not both");
  if (values.threads !== undefined && !/^[1-9]\d*$/.test(values.threads)) {
    throw new InputError("--threads", `expected a positive whole number, but found "${values.threads}"`);
  }
  return {
    file,
    format: values.json ? "json" : values.latex ? "latex" : "text",
    checkpoint: values.checkpoint,
    maxSeconds: positiveNumber("--max-seconds", values["max-seconds"]),
    maxMegabytes: positiveNumber("--max-memory", values["max-memory"]),
  };
}
