import { expect, test } from "vitest";
import { covariants, katsura } from "../../bench/systems.mjs";
import { nullcone, problemFile } from "../support/command-line";

// Each lasts long enough for the second thread to start.
test.each([
  ["the rows of a matrix", katsura(10)],
  ["primes, and the exact check", katsura(8, "QQ")],
  ["multidegrees", covariants([9], { max_degree: 10 })],
])("two threads that share %s print what one does", async (_, problem) => {
  const file = problemFile(problem);
  const alone = await nullcone("run", file, "--json", "--threads", "1");
  const shared = await nullcone("run", file, "--json", "--threads", "2");
  expect([alone.status, shared.status]).toEqual([0, 0]);
  expect(shared.stdout === alone.stdout).toBe(true);
});
