import { problemFile } from "../test/support/command-line";
import { printHeading, printRow } from "./measure";
import { runOwn } from "./peers";
import { covariants } from "./systems.mjs";

const DEGREE = 10;

/** The cost of the covariants through one degree, as the form and the number of forms grow. */
export async function measureGrowth(): Promise<void> {
  printHeading(
    `Covariants through degree ${DEGREE}, one thread`,
    "Forms",
    "Variables",
    "Generators",
    "Seconds",
    "MB",
  );
  for (const degrees of [[4], [6], [7], [8], [9], [10], [11], [3, 3], [3, 3, 3], [3, 3, 3, 3]]) {
    const problem = covariants(degrees, { max_degree: DEGREE });
    const { seconds, megabytes, output } = await runOwn(problemFile(problem), 1);
    const counts = [problem.variety.variables.length, JSON.parse(output).generators.length];
    printRow(degrees.join(", "), ...counts.map(String), seconds, megabytes?.toFixed(0));
  }
}
