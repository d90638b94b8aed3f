import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../scripts/lib/system.mjs";
import { PROGRAM, temporaryFolder } from "../test/support/command-line";
import { loadProblem } from "../test/support/problems";
import { measure, medianOf, type Measurement, printHeading, printRow } from "./measure";
import { macaulay2Script, singularScript } from "./peer-scripts";

/** Peers are stopped after this, except on the yardstick. */
const PEER_SECONDS = Number(process.env.NULLCONE_PEER_SECONDS ?? 60);
/** A run that is shorter is made five times, since it varies more. */
const SHORT_SECONDS = 3;
/** Shorter runs are not repeated on two threads. */
const LONG_SECONDS = 10;

/** Each problem with its target, as a share of the yardstick Y: Singular's time on the first. */
const TARGETS: [name: string, share: number][] = [
  ["cyclic-8", 1 / 15],
  ["katsura-10", 1 / 12],
  ["quadratic-and-cubic", 1 / 60],
  ["daigle-model", 1 / 30],
  ["quintic-covariants", 0.15],
  ["quintic-invariants", 0.25],
  ["cox-cubic-surface", 0.25],
  ["sextic-invariants", 1],
  ["sextic-covariants", 1.5],
  ["octic-covariants", 1.5],
  ["octic-invariants", 3],
  ["four-matrices-char-2", 3],
  ["cox-56-lines", 3],
  ["septic-covariants", 15],
];

const fileOf = (name: string): string => join("bench", "problems", `${name}.toml`);

export function runOwn(file: string, threads: number): Promise<Measurement> {
  const command = [process.execPath, PROGRAM, "run", file, "--json", "--threads", String(threads)];
  return measure(command, { cores: threads === 1 ? "0" : "0,1", maxSeconds: 3600 });
}

function scriptFile(script: string): string {
  const file = join(temporaryFolder(), "script");
  writeFileSync(file, `${script}\n`);
  return file;
}

async function runPeer(command: string[], script: string | undefined, cores: string, maxSeconds: number) {
  if (script === undefined) return { text: "no method", seconds: NaN };
  const { seconds, output } = await measure([...command, scriptFile(script)], { cores, maxSeconds });
  const count = output?.trim().split("\n").at(-1);
  if (count !== undefined && !/^\d+$/.test(count)) throw new Error(`${command[0]} failed: ${count}`);
  return { seconds, text: count ? `${seconds.toFixed(1)} s, ${count} elements` : `none in ${maxSeconds} s` };
}

export async function compareWithPeers(): Promise<void> {
  if (!findProgram("Singular") || !findProgram("M2"))
    throw new Error(
      "The benchmark needs Singular and Macaulay2. On Debian: sudo apt-get install singular macaulay2",
    );
  printHeading(
    "Beside Singular and Macaulay2",
    "Problem",
    "Result",
    "One thread, s",
    "MB",
    "Y / time",
    "Target",
    "Two threads",
    "Singular",
    "Macaulay2",
  );
  let yardstick: number | undefined;
  for (const [name, share] of TARGETS) {
    const problem = loadProblem(fileOf(name));
    const first = await runOwn(fileOf(name), 1);
    const own = first.seconds < SHORT_SECONDS ? await medianOf(5, () => runOwn(fileOf(name), 1)) : first;
    const shared = own.seconds > LONG_SECONDS ? await runOwn(fileOf(name), 2) : undefined;
    if (shared && shared.output !== own.output)
      throw new Error(`Two threads gave another result for ${name}`);
    // Each peer has a core to itself.
    const [singular, macaulay2] = await Promise.all([
      runPeer(
        ["Singular", "-q", "--no-rc", "--no-warn"],
        singularScript(problem),
        "0",
        yardstick ? PEER_SECONDS : 3600,
      ),
      runPeer(["M2", "--script"], macaulay2Script(problem), "1", PEER_SECONDS),
    ]);
    yardstick ??= singular.seconds;
    const { status, whole_through_degree: degree, generators, ideal } = JSON.parse(own.output);
    printRow(
      name,
      `${(generators ?? ideal).length}, ${status === "complete" ? "proved" : `through degree ${degree}`}`,
      own.seconds,
      own.megabytes?.toFixed(0),
      (yardstick / own.seconds).toFixed(1),
      `${Number((1 / share).toPrecision(2))}, ${own.seconds <= share * yardstick ? "met" : "missed"}`,
      shared && `${(own.seconds / shared.seconds).toFixed(2)} times, ${shared.megabytes?.toFixed(0)} MB`,
      singular.text,
      macaulay2.text,
    );
  }
}

export async function measureStart(): Promise<void> {
  const median = async (command: string[]): Promise<number> =>
    (await medianOf(7, () => measure(command, { cores: "0,1" }))).seconds;
  const bare = await median([process.execPath, "-e", "0"]);
  const small = await median([process.execPath, PROGRAM, "run", fileOf("cubic-covariants")]);
  printHeading("A small problem, median of 7", "node -e 0, s", "Covariants of the cubic, s", "Allowed, s");
  printRow(bare, small, 3 * bare + 0.1);
}
