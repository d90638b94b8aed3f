import { findProgram } from "../scripts/lib/system.mjs";
import type { Problem } from "../src-engine/tasks/problem";
import { problemFile, PROGRAM } from "../test/support/command-line";
import { measure, printHeading, printRow } from "./measure";
import { covariants, cyclic, katsura } from "./systems.mjs";

const PEER_SECONDS = 150;

function singularScript({ field, variety, group, compute }: Problem): string {
  const ring = `ring R = ${/\d+/.exec(field)?.[0] ?? 0}, (${variety.variables}), dp;`;
  if (!group) return `${ring} ideal I = ${compute.ideal}; size(std(I)); quit;`;
  const [first, second] = variety.variables;
  return `LIB "ainvar.lib"; ${ring} matrix D[${variety.variables.length}][1] = ${group.derivation};
    size(invariantRing(D, ${second}, ${first}, 0)); quit;`;
}

export async function compareWithSingular(): Promise<void> {
  if (!findProgram("Singular"))
    throw new Error("The benchmark needs Singular. On Debian: sudo apt-get install singular");
  printHeading(
    "Beside Singular, on one core",
    "Problem",
    "Nullcone, s",
    "MB",
    "Elements",
    "Singular, s",
    "MB",
    "Elements",
    "Ratio",
  );
  for (const problem of [cyclic(8), katsura(10), covariants([2, 3]), covariants([5])] as Problem[]) {
    const own = await measure([
      process.execPath,
      PROGRAM,
      "run",
      problemFile(problem),
      "--json",
      "--threads",
      "1",
    ]);
    const { status, ideal, generators } = JSON.parse(own.output ?? "{}");
    if (status !== "complete") throw new Error(`No complete result for ${problem.title}`);
    const peer = await measure(
      ["Singular", "-q", "--no-rc", "--no-warn"],
      singularScript(problem),
      PEER_SECONDS,
    );
    const count = peer.output?.trim().split("\n").at(-1);
    if (count !== undefined && !/^\d+$/.test(count))
      throw new Error(`Singular failed on ${problem.title}: ${count}`);
    const ratio = `${count ? "" : "over "}${(peer.seconds / own.seconds).toFixed(1)}`;
    printRow(
      problem.title,
      own.seconds,
      own.megabytes?.toFixed(0),
      String((ideal ?? generators).length),
      peer.seconds,
      peer.megabytes?.toFixed(0),
      count ?? "no answer",
      ratio,
    );
  }
}
