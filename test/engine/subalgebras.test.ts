import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  compute,
  FIELDS,
  generates,
  polynomialText,
  printAll,
  read,
  ringOf,
  run,
  sameAlgebra,
} from "../support/algebra";
import { loadProblem } from "../support/problems";

const PLANE = ["x", "y"];
const onPlane = (description) => ({ ...description, variety: { variables: PLANE } });

function substituted(ring, { names, generators }, text) {
  return printAll([
    read(
      ring,
      text.replace(/f\d+/g, (name) => `(${generators[names.indexOf(name)]})`),
    ),
  ])[0];
}

describe.each(FIELDS)("over $field $extension", (description) => {
  const ring = ringOf(description, PLANE);
  const small = polynomialText(description, PLANE, { terms: 2, maxDegree: 2 });

  test("membership gives an expression that evaluates to the element, and relations vanish", () => {
    fc.assert(
      fc.property(small, small, small, (f, g, h) => {
        const element = `(${f})*(${g}) + (${h})^2`;
        const found = compute(description, PLANE, {
          task: "membership",
          subalgebra: [f, g, h],
          elements: [element],
        });
        expect(substituted(ring, found, found.expressions[0])).toBe(printAll([read(ring, element)])[0]);
        const { relations } = compute(description, PLANE, { task: "relations", subalgebra: [f, g, h] });
        expect(relations.length).toBeGreaterThan(0);
        for (const relation of relations) expect(substituted(ring, found, relation)).toBe("0");
      }),
      { numRuns: 12 },
    );
  });

  const form = (degree) => polynomialText(description, PLANE, { terms: 2, degree });
  const families = {
    graded: fc.tuple(form(2), form(3)).map(([f, g]) => ["x^2", `x*(${f})`, g, "y^3"]),
    ungraded: fc.tuple(small, small).map(([f, g]) => ["x", `x^2*(${f})`, `x*y + x*(${g})`, "y^2"]),
  };

  test.each(Object.keys(families))(
    "on %s subalgebras the fast colon and saturation agree with the printed ones",
    (family) => {
      fc.assert(
        fc.property(families[family], fc.boolean(), (subalgebra, isPrincipal) => {
          const ideal = isPrincipal ? [subalgebra[0]] : [subalgebra[0], subalgebra[3]];
          for (const task of ["colon", "saturation"]) {
            const [fast, printed] = ["auto", "paper"].map((method) =>
              compute(description, PLANE, { task, method, subalgebra, ideal }),
            );
            expect([fast.status, printed.status]).toEqual(["complete", "complete"]);
            const beside = task === "colon" ? subalgebra : [];
            expect(
              sameAlgebra(
                onPlane(description),
                [...beside, ...fast.generators],
                [...beside, ...printed.generators],
              ),
            ).toBe(true);
            if (task === "saturation") continue;
            const products = fast.generators.flatMap((h) => ideal.map((a) => `(${h})*(${a})`));
            expect(generates(onPlane(description), subalgebra, products)).toBe(true);
          }
        }),
        { numRuns: description.extension ? 3 : 8 },
      );
    },
  );
});

test("an element outside the subalgebra has no expression", () => {
  expect(run(loadProblem("test/problems/algebra-membership.toml")).expressions).toEqual([
    "f1^5 - 5*f1^3*f2 + 5*f1*f2^2",
    null,
    "7",
    "f1^2 - 4*f2",
  ]);
});

test("names do not clash with variables", () => {
  expect(compute("QQ", ["f1", "g2"], { task: "relations", subalgebra: ["f1^2", "f1^3"] }).relations).toEqual([
    "h1^3 - h2^2",
  ]);
});

test("the rational quartic has four minimal relations, and lacks one monomial", () => {
  expect(run(loadProblem("test/problems/algebra-relations.toml")).relations).toHaveLength(4);
  expect(run(loadProblem("resources/examples/rational-quartic.toml")).generators).toEqual([
    "x^4",
    "x^3*y",
    "x^2*y^2",
    "x*y^3",
    "y^4",
  ]);
});

describe("a chain that takes several rounds", () => {
  const chain = (bounds) =>
    compute("QQ", PLANE, { task: "saturation", subalgebra: ["x", "x^3*y"], ideal: ["x"], ...bounds });

  test.each([0, 1, 2, 3])("is at R_%i after as many printed rounds, and not called complete", (rounds) => {
    const generators = [
      ["x", "x^3*y"],
      ["x", "x^2*y"],
      ["x", "x*y"],
      ["x", "y"],
    ][rounds];
    expect(chain({ method: "paper", max_rounds: rounds })).toMatchObject({
      status: "partial",
      generators,
      rounds,
    });
  });

  test.each(["auto", "paper"])(
    "finds by the method %s an element of low degree that comes late",
    (method) => {
      expect(chain({ method, max_degree: 1 }).generators).toEqual(["x", "y"]);
    },
  );
});

test.each(["auto", "paper"])("a degree bound ends an endless chain, by the method %s", (method) => {
  const problem = loadProblem("test/problems/saturation-to-a-degree.toml");
  const result = run({ ...problem, compute: { ...problem.compute, method, max_degree: 9 } });
  expect(result).toMatchObject({ status: "partial", degrees: [1, 3, 5, 7, 9], whole_through_degree: 9 });
});

test("a degree bound holds for an ideal with several generators", () => {
  const problem = loadProblem("test/problems/saturation-to-a-degree.toml");
  const ideal = ["x", "2*x^3*t - s^2"];
  const [fast, printed] = ["auto", "paper"].map((method) =>
    run({ ...problem, compute: { ...problem.compute, ideal, method, max_degree: 7 } }),
  );
  expect(fast.generators).toEqual(printed.generators);
});

test("the unit ideal adds nothing, and the zero ideal adds everything", () => {
  const cusp = { subalgebra: ["x^2", "x^3"] };
  expect(compute("QQ", ["x"], { task: "saturation", ...cusp, ideal: ["x^2", "x^2 + 1"] }).generators).toEqual(
    ["x^2", "x^3"],
  );
  expect(compute("QQ", ["x"], { task: "saturation", ...cusp, ideal: ["0"] }).generators).toEqual(["x"]);
  expect(compute("QQ", ["x"], { task: "colon", ...cusp, ideal: [] }).generators).toEqual(["1", "x"]);
  expect(() => compute("QQ", PLANE, { task: "colon", ...cusp, ideal: ["0"] })).toThrow(/not a finite module/);
});

test("a unit of S is inverted", () => {
  const hyperbola = { variables: PLANE, equations: ["x*y - 1"] };
  expect(
    compute("GF(5)", hyperbola, { task: "saturation", subalgebra: ["x"], ideal: ["x"] }).generators,
  ).toEqual(["x", "y"]);
});
