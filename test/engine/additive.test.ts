import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { covariants } from "../../bench/systems.mjs";
import { generates, polynomialText, ringOf, run, sameAlgebra, scalarText } from "../support/algebra";
import { bruteForceInvariants, isInvariant } from "../support/invariants";
import { loadProblem, withCompute } from "../support/problems";

const example = (name) => loadProblem(`resources/examples/${name}.toml`);

function additive(description, variety, group, bounds = {}) {
  const parameters = group.action && ["a"];
  return {
    ...description,
    variety,
    group: { type: "additive", parameters, ...group },
    compute: { task: "invariants", ...bounds },
  };
}

describe("known rings", () => {
  test.each([
    [[3], [1, 2, 3, 4]],
    [[4], [1, 2, 2, 3, 3]],
    [
      [2, 2],
      [1, 1, 2, 2, 2, 2],
    ],
    [
      [1, 3],
      [1, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 6],
    ],
    [
      [2, 3],
      [1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 7],
    ],
  ])("binary forms of degrees %j have covariants of degrees %j", (forms, degrees) => {
    expect(run(covariants(forms))).toMatchObject({ status: "complete", degrees });
  });

  test("the quintic is not called complete in the gap before its invariant of degree 18", () => {
    const inTheGap = run(covariants([5], { max_degree: 17 }));
    expect([inTheGap.status, inTheGap.generators.length]).toEqual(["partial", 22]);
    expect(run(covariants([5], { max_degree: 18 })).degrees.slice(-4)).toEqual([11, 12, 13, 18]);
  });

  test.each([
    ["daigle-freudenburg", "partial", [1, 3, 5, 7, 9, 11, 12, 13, 15, 17, 19, 21]],
    ["daigle-freudenburg-char-3", "complete", [1, 3, 5, 6, 12]],
    ["roberts", "partial", [1, 1, 1, 6, 6, 6, 7, 7, 7, 13, 13, 13]],
  ])("%s is %s with degrees %j", (name, status, degrees) => {
    expect(run(example(name))).toMatchObject({ status, degrees });
  });

  test.each([
    [
      example("winkelmann"),
      ["x1", "x2", "x1*x4 - x2*x3", "x1*x5 - x3*(1 + x1*x4 - x2*x3)", "x2*x5 - x4*(1 + x1*x4 - x2*x3)"],
    ],
    [example("frobenius-translation"), ["z", "y^3 - x*z^3"]],
    [example("danielewski"), ["x"]],
    [loadProblem("test/problems/additive-on-sl2.toml"), ["a", "c"]],
    [
      additive(
        { title: "No slice", field: "GF(2)" },
        { variables: ["x", "y"] },
        { action: ["x + a*y + a^2", "y"] },
      ),
      ["y"],
    ],
    [
      additive(
        { title: "A slice found by division", field: "GF(2)" },
        { variables: ["x", "y"] },
        { action: ["x + a^2 + a", "y + a^4"] },
      ),
      ["y^2 + y + x^4"],
    ],
    [additive({ title: "A translation", field: "QQ" }, { variables: ["x"] }, { derivation: ["1"] }), []],
    [
      additive(
        { title: "A point", field: "QQ" },
        { variables: ["x"], equations: ["x - 2"] },
        { derivation: ["0"] },
      ),
      [],
    ],
    [
      additive(
        { title: "A number field", field: "QQ", extension: "w^2 - 2" },
        { variables: ["x", "y", "z"] },
        { derivation: ["0", "w*x", "y"] },
      ),
      ["x", "y^2 - 2*w*x*z"],
    ],
  ])("$title", (problem, generators) => {
    const result = run(problem);
    expect(result.status).toBe("complete");
    expect(result.generators).toHaveLength(generators.length);
    expect(sameAlgebra(problem, result.generators, generators)).toBe(true);
  });
});

test("a grading is found where all weights 1 are none", () => {
  const problem = additive(
    { field: "QQ" },
    { variables: ["x", "y", "z"], equations: ["y^2 - x^3"] },
    { derivation: ["0", "0", "x"] },
  );
  expect(run(problem)).toMatchObject({ graded: true, weights: [2, 3, 2], generators: ["x", "y"] });
});

test("weights that do not grade the problem are pointed out", () => {
  const problem = example("winkelmann");
  const { graded, notes } = run({ ...problem, variety: { ...problem.variety, weights: [1, 1, 1, 1, 2] } });
  expect([graded, notes.length]).toEqual([false, 1]);
});

test("a bound above the last generator still gives a proof, and one below it gives none", () => {
  expect(run(covariants([3], { max_degree: 1000 })).status).toBe("complete");
  expect(run(covariants([3], { max_degree: 3 }))).toMatchObject({
    status: "partial",
    degrees: [1, 2, 3],
    whole_through_degree: 3,
  });
});

test("a coefficient that vanishes modulo the screening prime misleads nothing", () => {
  const problem = additive(
    { field: "QQ" },
    { variables: ["x", "y", "z", "u"] },
    { derivation: ["0", "2147483647*x", "y", "z"] },
  );
  expect(run(problem)).toMatchObject({ status: "complete", degrees: [1, 2, 3, 4] });
});

test("van den Essen's method gives the same minimal generators", () => {
  for (const problem of [covariants([4]), covariants([1, 2]), example("danielewski")]) {
    expect(run(withCompute(problem, { method: "paper" })).generators).toEqual(run(problem).generators);
  }
});

test("random triangular derivations have the same kernel by both routes", () => {
  const description = { field: "QQ" };
  const image = (variables) => polynomialText(description, variables, { terms: 2, maxDegree: 2 });
  fc.assert(
    fc.property(image(["x"]), image(["x", "y"]), (second, third) => {
      const problem = additive(
        description,
        { variables: ["x", "y", "z"] },
        { derivation: ["0", second, third] },
      );
      const [fast, printed] = ["auto", "paper"].map((method) => run(withCompute(problem, { method })));
      expect([fast.status, printed.status]).toEqual(["complete", "complete"]);
      expect(sameAlgebra(problem, fast.generators, printed.generators)).toBe(true);
    }),
    { numRuns: 25 },
  );
});

describe.each([
  { field: "QQ" },
  { field: "GF(2)" },
  { field: "GF(3)" },
  { field: "GF(2)", extension: "w^2 + w + 1" },
])("random actions over $field $extension", (description) => {
  const variables = ["x", "y", "z", "u"];
  const ring = ringOf(description, [...variables, "a"]);
  const frobenius = `a^${ring.field.characteristic || 1}`;
  const invariant = polynomialText(description, ["x", "y"], { terms: 2, maxDegree: 1 });
  const shift = fc.tuple(invariant, scalarText(description)).map(([f, c]) => `(${f})*a + ${c}*${frobenius}`);
  // Translations by additive polynomials, seen in the coordinates x, y, z, u + h(x, z).
  const action = fc
    .tuple(shift, shift, polynomialText(description, ["x", "z"], { terms: 2, maxDegree: 2 }))
    .map(([s, t, h]) => ["x", "y", `z + ${s}`, `u + ${t} - (${h}) + (${h.replaceAll("z", `(z + ${s})`)})`]);

  test("give invariants that generate all those that linear algebra finds through degree 3", () => {
    fc.assert(
      fc.property(action, fc.constantFrom(undefined, 3), (images, max_degree) => {
        const problem = additive(description, { variables }, { action: images }, { max_degree });
        const { generators, status, weights = [1] } = run(problem);
        if (max_degree === undefined) expect(status).toBe("complete");
        expect(generators.filter((generator) => !isInvariant(problem, generator))).toEqual([]);
        // The bound is in the grading that the engine has found.
        const degree = status === "complete" ? 3 : Math.floor(3 / Math.max(...weights));
        expect(generates(problem, generators, bruteForceInvariants(problem, degree))).toBe(true);
      }),
      { numRuns: 20 },
    );
  });
});

test("a bound on the rounds alone ends a run that has no end", () => {
  const problem = withCompute(loadProblem("resources/examples/daigle-freudenburg.toml"), {
    max_degree: undefined,
    max_rounds: 1,
  });
  expect(run(problem)).toMatchObject({ status: "partial", rounds: 1 });
});
