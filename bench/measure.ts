import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { findProgram } from "../scripts/lib/system.mjs";

export interface Measurement {
  readonly seconds: number;
  /** Undefined on a system without /proc. */
  readonly megabytes?: number;
  /** Undefined if the time ran out. */
  readonly output?: string;
}

function peakMegabytes(pid: number | undefined): number | undefined {
  try {
    return (
      (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024) / 1e6 ||
      undefined
    );
  } catch {
    return undefined;
  }
}

/** Times a whole process, held to the given cores where the system can do that. */
export function measure(command: string[], { maxSeconds = 600, cores = "0" } = {}): Promise<Measurement> {
  const [program, ...args] = findProgram("taskset") ? ["taskset", "-c", cores, ...command] : command;
  const started = performance.now();
  const child = spawn(program, args, {
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 1000 * maxSeconds,
    killSignal: "SIGKILL",
  });
  let output = "";
  let megabytes: number | undefined;
  const poll = setInterval(() => (megabytes = peakMegabytes(child.pid) ?? megabytes), 20);
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  return new Promise((resolve, reject) =>
    child.on("close", (status) => {
      clearInterval(poll);
      if (status) reject(new Error(`${command.join(" ")} ended with status ${status}`));
      resolve({
        seconds: (performance.now() - started) / 1000,
        megabytes,
        output: status === 0 ? output : undefined,
      });
    }),
  );
}

export async function medianOf(count: number, run: () => Promise<Measurement>): Promise<Measurement> {
  const runs: Measurement[] = [];
  while (runs.length < count) runs.push(await run());
  return runs.sort((a, b) => a.seconds - b.seconds)[count >> 1];
}

export function printRow(...cells: (string | number | undefined)[]): void {
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(cell < 100 ? 2 : 0) : (cell ?? ""))).join(" | ")} |`,
  );
}

export function printHeading(title: string, ...columns: string[]): void {
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => "---"));
}
