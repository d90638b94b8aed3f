import { execFileSync } from "node:child_process";
import { findProgram } from "../../scripts/lib/system.mjs";

export const hasSingular = findProgram("Singular") !== undefined;

/** Runs a script in the ring of a problem, and returns the lines that it prints. */
export function singular({ field, extension }, variables, script, order = "dp") {
  const characteristic = /\d+/.exec(field)?.[0] ?? "0";
  const ring = `ring R = ${extension ? `(${characteristic}, w)` : characteristic}, (${variables}), ${order};`;
  const input = `${ring} ${extension ? `minpoly = ${extension};` : ""} short = 0; option(redSB);
    proc same(ideal a, ideal b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }
    ${script}\nquit;`;
  const output = execFileSync("Singular", ["-q", "--no-rc", "--no-warn"], { input, encoding: "utf8" });
  return output.split("\n").filter((line) => line && !line.startsWith("//"));
}

export const idealText = (polynomials) => `ideal(${polynomials.join(", ") || "0"})`;
