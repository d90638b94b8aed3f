import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  generates,
  polynomialText,
  printAll,
  read,
  ringOf,
  run,
  sameAlgebra,
  scalarText,
} from "../support/algebra";
import { bruteForceInvariants, isInvariant, substitute } from "../support/invariants";
import { loadProblem, withCompute } from "../support/problems";

const withGroup = (problem, changes) => ({ ...problem, group: { ...problem.group, ...changes } });

function unipotent(field, variables, parameters, action, compute = {}) {
  return {
    field,
    variety: { variables },
    group: { type: "unipotent", parameters, action },
    compute: { task: "invariants", ...compute },
  };
}

test.each([
  ["resources/examples/flags.toml", [1, 1, 1, 2, 2, 2, 3]],
  ["test/problems/unipotent-adjoint-char-2.toml", [1, 1, 2, 2, 3, 3, 3]],
  ["resources/examples/del-pezzo.toml", [1, 1, 1, 1, 1, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 5]],
])("%s has generators of degrees %j", (path, degrees) => {
  expect(run(loadProblem(path))).toMatchObject({ status: "complete", degrees });
});

test("the ring is found where that of the first subgroup is not finitely generated", () => {
  const daigle = ["x", "s + a*x^3", "t + a*s + a^2*x^3/2", "u + a*t + a^2*s/2 + a^3*x^3/6", "v + a*x^2 + b"];
  for (const method of ["auto", "paper"]) {
    const problem = unipotent("QQ", ["x", "s", "t", "u", "v"], ["a", "b"], daigle, { method });
    const { status, generators } = run(problem);
    expect([status, generators.length]).toEqual(["complete", 4]);
    expect(
      generators.filter((generator) => generator.includes("v") || !isInvariant(problem, generator)),
    ).toEqual([]);
  }
});

test("Witt vectors act, though their first axis is no subgroup", () => {
  const problem = unipotent("GF(2)", ["x", "y", "z"], ["b", "a"], ["x + a*z", "y + b*z^2 + a*x*z", "z"]);
  expect(run(problem)).toMatchObject({ status: "complete", generators: ["z"], notes: [] });
});

test("parameters are reordered if that is all it takes", () => {
  const flags = loadProblem("resources/examples/flags.toml");
  const result = run(withGroup(flags, { parameters: ["t12", "t23", "t13"] }));
  expect(result.generators).toEqual(run(flags).generators);
  expect(result.notes).toEqual(["The parameters were reordered to follow a normal chain: t13, t12, t23."]);
});

test.each([
  ["a family that is no group", ["a", "b"], ["x", "y + a*x", "z + b*y"], /composite of two/],
  [
    "coordinates that hide the centre",
    ["a", "b", "c"],
    ["x", "y + (a + c)*x", "z + b*y + c*x"],
    /normal chain.*does not commute/,
  ],
  [
    "a group that is not unipotent",
    ["a", "b", "c", "d"],
    ["(1 + a*b + a*d + c*d + a*b*c*d)*x + (a + c + a*b*c)*y", "(b + d + b*c*d)*x + (1 + b*c)*y", "z"],
    /normal chain/,
  ],
  ["an identity elsewhere than 0", ["a", "b"], ["x + a + 1", "y + b", "z"], /at a = b = 0/],
])("%s is refused", (_, parameters, action, message) => {
  expect(() => run(unipotent("QQ", ["x", "y", "z"], parameters, action, { max_degree: 1 }))).toThrow(message);
});

test.each(["auto", "paper"])("the colon form by the method %s saturates to the invariant ring", (method) => {
  const problem = loadProblem("test/problems/unipotent-flags-as-printed.toml");
  const { generators: subalgebra, ideal } = run(withCompute(problem, { task: "colon-form", method }));
  expect(
    run({ ...problem, group: undefined, compute: { task: "saturation", subalgebra, ideal } }).generators,
  ).toEqual(run(problem).generators);
});

describe.each(["QQ", "GF(2)", "GF(3)"])("random triangular actions over %s", (field) => {
  const variables = ["x", "y", "z", "u", "v"];
  const description = { field };
  const ring = ringOf(description, [...variables, "a", "b", "c"]);

  // The Heisenberg group with centre c, on two copies of its module that share the fixed line, or on one.
  const actions = (isGraded) => {
    const fixed = polynomialText(
      description,
      ["x"],
      isGraded ? { terms: 1, degree: 1 } : { terms: 2, maxDegree: 2 },
    );
    return fc
      .tuple(fixed, fixed, scalarText(description), fc.boolean())
      .map(([f, g, k, isDouble]) => [
        "x",
        `y + a*(${f})`,
        `z + b*y + c*(${f})`,
        `u + a*(${g})`,
        isDouble ? `v + b*u + c*(${g})` : `v + ${k}*b*x`,
      ]);
  };

  test.each([true, false])(
    "agree by both routes, in new coordinates, and with linear algebra (graded: %s)",
    (isGraded) => {
      const shift = polynomialText(
        description,
        ["x", "y"],
        isGraded ? { terms: 2, degree: 1 } : { terms: 2, maxDegree: 2 },
      );
      fc.assert(
        fc.property(actions(isGraded), shift, (action, h) => {
          const problem = unipotent(field, variables, ["c", "a", "b"], action);
          const [fast, printed] = ["auto", "paper"].map((method) => run(withCompute(problem, { method })));
          expect([fast.status, printed.status]).toEqual(["complete", "complete"]);
          expect(sameAlgebra(problem, fast.generators, printed.generators)).toBe(true);
          expect(fast.generators.filter((generator) => !isInvariant(problem, generator))).toEqual([]);
          expect(generates(problem, fast.generators, bruteForceInvariants(problem, 3))).toBe(true);

          // The new coordinate v is the old v + h(x, y).
          const inNew = (text) => printAll([read(ring, substitute(text, { v: `v - (${h})` }))])[0];
          const moved = action.with(4, `${action[4]} + ${substitute(h, { y: action[1] })}`).map(inNew);
          const changed = run(withGroup(problem, { action: moved }));
          expect(changed.status).toBe("complete");
          expect(sameAlgebra(problem, changed.generators, fast.generators.map(inNew))).toBe(true);
        }),
        { numRuns: 8 },
      );
    },
  );
});
