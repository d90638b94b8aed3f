import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cyclic, katsura } from "../../bench/systems.mjs";
import { groebnerBasis } from "../../src-engine/groebner/basis";
import { hilbertFunction, hilbertNumerator } from "../../src-engine/groebner/hilbert-series";
import { AffineAlgebra } from "../../src-engine/ideals/affine-algebra";
import { Divisor } from "../../src-engine/ideals/division";
import { StandardMonomials } from "../../src-engine/subalgebras/standard-monomials";
import {
  compute,
  context,
  FIELDS,
  polynomialText,
  printAll,
  read,
  readAll,
  ringOf,
  run,
} from "../support/algebra";
import { loadProblem } from "../support/problems";
import { hasSingular, idealText, singular } from "../support/singular";

const VARIABLES = ["x", "y", "z"];

describe.skipIf(!hasSingular)("Singular agrees", () => {
  test.each(FIELDS)("on operations with random ideals over $field $extension", (description) => {
    const ideals = fc.array(polynomialText(description, VARIABLES, { terms: 2 }), {
      minLength: 1,
      maxLength: 3,
    });
    const checks = fc.sample(fc.tuple(ideals, ideals), 15).flatMap(([ideal, second_ideal]) => {
      const [first, second] = [ideal, second_ideal].map(idealText);
      const found = (task, inputs = { second_ideal }) =>
        idealText(compute(description, VARIABLES, { task, ideal, ...inputs }).ideal);
      return [
        `same(${found("ideal-intersection")}, intersect(${first}, ${second}));`,
        `same(${found("ideal-quotient")}, quotient(${first}, ${second}));`,
        `same(${found("ideal-saturation")}, saturation(${first}, ${second}));`,
        `same(${found("eliminate", { eliminate: ["y"] })}, eliminate(${first}, y));`,
        `dim(std(${first})) == ${compute(description, VARIABLES, { task: "dimension", ideal }).dimension};`,
      ];
    });
    const saturation =
      "proc saturation(ideal a, ideal b) { while (!same(a, quotient(a, b))) { a = quotient(a, b); } return(a); }";
    expect(singular(description, VARIABLES, [saturation, ...checks].join("\n"))).toEqual(
      checks.map(() => "1"),
    );
  });

  test.each([cyclic(6, "GF(32003)"), katsura(7), katsura(5, "QQ")])(
    "on the reduced basis of $title",
    (problem) => {
      const { variables } = problem.variety;
      const script = `ideal G = simplify(std(${idealText(problem.compute.ideal)}), 1); int i; for (i = 1; i <= ncols(G); i++) { string(G[i]); }`;
      const expected = printAll(readAll(ringOf(problem, variables), singular(problem, variables, script)));
      expect(run(problem).ideal.sort()).toEqual(expected.sort());
    },
  );
});

test.skipIf(!hasSingular).each([cyclic(5, "QQ"), katsura(4, "QQ"), cyclic(6, "GF(32003)")])(
  "Singular agrees on the lexicographic basis of $title",
  (problem) => {
    const { variables } = problem.variety;
    const { ideal } = run({ ...problem, compute: { ...problem.compute, order: "lex" } });
    const script = `ideal G = simplify(stdfglm(${idealText(problem.compute.ideal)}), 1); ideal H = ${idealText(ideal)}; size(G) == size(H) && size(G + H) == size(G);`;
    expect(singular(problem, variables, script, "lp")).toEqual(["1"]);
  },
);

test("the Hilbert series counts the standard monomials", () => {
  const description = { field: "GF(7)" };
  const variables = ["x", "y", "z", "u"];
  const ring = ringOf(description, variables, { weights: [1, 2, 1, 3] });
  const monomial = fc
    .array(fc.constantFrom(...variables), { minLength: 1, maxLength: 5 })
    .map((names) => names.join("*"));
  fc.assert(
    fc.property(fc.array(monomial, { maxLength: 8 }), (texts) => {
      const basis = groebnerBasis(context, ring, readAll(ring, texts));
      const standard = new StandardMonomials(
        new AffineAlgebra(context, ring, basis, { isGraded: true, lattice: [] }),
      );
      const values = hilbertFunction(hilbertNumerator(context, ring.weights, basis), ring.weights, 12);
      expect(values.map(Number)).toEqual(values.map((_, degree) => standard.piece([degree]).size));
    }),
  );
});

test("the cone over the twisted cubic has its known dimension and series", () => {
  expect(run(loadProblem("test/problems/dimension.toml"))).toMatchObject({
    dimension: 2,
    hilbert_series: { numerator: "2*T^3 - 3*T^2 + 1", denominator_degrees: [1, 1, 1, 1] },
  });
});

test("saturating by zero gives the unit ideal, and zeros among generators do no harm", () => {
  expect(
    compute("QQ", VARIABLES, { task: "ideal-saturation", ideal: ["0", "x*y"], second_ideal: ["0"] }).ideal,
  ).toEqual(["1"]);
  expect(compute("QQ", VARIABLES, { task: "groebner", ideal: ["0", "0"] }).ideal).toEqual([]);
});

test("ideals are taken on the variety", () => {
  const circle = { variables: ["x", "y"], equations: ["x^2 + y^2 - 1"] };
  expect(compute("QQ", circle, { task: "eliminate", ideal: ["x - y"], eliminate: ["x"] }).ideal).toEqual([
    "2*y^2 - 1",
  ]);
});

test.each(FIELDS)("division is exact modulo an ideal over $field $extension", (description) => {
  const ring = ringOf(description, VARIABLES);
  const surface = new AffineAlgebra(
    context,
    ring,
    groebnerBasis(context, ring, [read(ring, "x*z - y^2 + 1")]),
  );
  const divisor = new Divisor(surface, read(ring, "x"));
  expect(divisor.quotients([read(ring, "y")])).toEqual([undefined]);
  fc.assert(
    fc.property(polynomialText(description, VARIABLES), (text) => {
      const factor = surface.reduce(read(ring, text));
      expect(printAll(divisor.quotients([surface.multiply(factor, divisor.element)]))).toEqual(
        printAll([factor]),
      );
    }),
    { numRuns: 30 },
  );
});
