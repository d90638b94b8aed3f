import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { irreducibleFactors } from "../../src-engine/ideals/factorization";
import { compute, context, FIELDS, polynomialText, printAll, read, ringOf } from "../support/algebra";
import { hasSingular, idealText, singular } from "../support/singular";

const VARIABLES = ["x", "y", "z"];

describe.skipIf(!hasSingular).each([...FIELDS.slice(0, 3), { field: "GF(32003)" }, ...FIELDS.slice(4)])(
  "over $field $extension, Singular agrees",
  (description) => {
    test("on the factors of random products", () => {
      const ring = ringOf(description, VARIABLES);
      const factor = polynomialText(description, VARIABLES, { terms: 4 });
      const products = fc
        .sample(fc.tuple(factor, factor, factor, fc.constantFrom(1, 1, 2, 3)), 25)
        .map(([f, g, h, k]) => read(ring, `(${f})*(${g})*(${h})^${k}`));
      const checks = products
        .filter(({ isConstant }) => !isConstant)
        .map((product) => {
          const factors = printAll(irreducibleFactors(context, product));
          return `F = factorize(${printAll([product])}, 1); size(F) == ${factors.length} && same(product(F), ${factors.map((f) => `(${f})`).join("*")});`;
        });
      expect(singular(description, VARIABLES, `LIB "general.lib"; ideal F;\n${checks.join("\n")}`)).toEqual(
        checks.map(() => "1"),
      );
    });

    test("on the radicals and minimal primes of random ideals", () => {
      const factor = polynomialText(description, VARIABLES, { terms: 3, maxDegree: 2 });
      const generator = fc.oneof(
        factor,
        fc.tuple(factor, factor, factor).map(([f, g, h]) => `(${f})*(${g}) + (${h})^2`),
      );
      // Singular decomposes over prime fields only, so the generator of an extension is a variable for it.
      const { field, extension = "w" } = description;
      const withExtension = (polynomials) => idealText([...polynomials, extension]);
      const checks = fc
        .sample(fc.array(generator, { minLength: 2, maxLength: 3 }), description.extension ? 4 : 25)
        .flatMap((ideal) => {
          const { components } = compute(description, VARIABLES, { task: "minimal-primes", ideal });
          const radical = compute(description, VARIABLES, { task: "radical", ideal }).ideal;
          const [given, found, ...primes] = [
            ideal,
            radical,
            ...components.map((component) => component.ideal),
          ].map(withExtension);
          return [`same(${found}, radical(${given}));`, `matches(${given}, list(${primes}));`];
        });
      const matches = `LIB "primdec.lib"; proc matches(ideal I, list mine) {
      if (dim(std(I)) < 0) { return(size(mine) == 0); }
      list theirs = minAssChar(I); int hits; int i; int j;
      for (i = 1; i <= size(mine); i++) { for (j = 1; j <= size(theirs); j++) { hits = hits + same(mine[i], theirs[j]); } }
      return(hits == size(mine) && hits == size(theirs)); }`;
      expect(singular({ field }, [...VARIABLES, "w"], [matches, ...checks].join("\n"))).toEqual(
        checks.map(() => "1"),
      );
    });
  },
);

test.each([
  ["GF(2)", "(x^2*y + x*y^2 + x + 1)*(x^2*y^2 + x*y^2 + x^2*y + x*y + 1)*(x^2 + y)", 3],
  ["GF(2)", "x^2 + x*y + y^2", 1],
  ["GF(3)", "(x^3 + y)^3*(x + y^3)", 2],
  ["QQ", "x^4 + y^4", 1],
  ["QQ", "x^12 - y^12", 6],
])("over %s, %s has %i factors", (field, text, count) => {
  expect(irreducibleFactors(context, read(ringOf({ field }, VARIABLES), text))).toHaveLength(count);
});

test.each([
  ["GF(3)", ["x^3 - z", "y^3 - z"], [["x - y", "y^3 - z"]]],
  ["GF(2)", ["x^2 + z", "y^2 + u"], [["y^2 + u", "x^2 + z"]]],
  [
    "GF(2)",
    ["x^4 + z", "y^4 + z*u^4"],
    [["x*u + y", "x^4 + z", "x^3*y + z*u", "x^2*y^2 + z*u^2", "x*y^3 + z*u^3", "y^4 + z*u^4"]],
  ],
  [
    "QQ",
    ["x^2 - 2", "y^2 - 2"],
    [
      ["x + y", "y^2 - 2"],
      ["x - y", "y^2 - 2"],
    ],
  ],
  ["QQ", ["0"], [[]]],
  ["QQ", ["x", "x - 1"], []],
])("over %s the minimal primes of %j are known", (field, ideal, primes) => {
  const variables = ["x", "y", "z", "u"];
  const basis = (generators) => compute(field, variables, { task: "groebner", ideal: generators }).ideal;
  const { components } = compute(field, variables, { task: "minimal-primes", ideal });
  expect(components.map((component) => basis(component.ideal))).toEqual(primes.map(basis));
});

test("an ideal is prime only if it is its one minimal prime", () => {
  const isPrime = (...ideal) => compute("QQ", VARIABLES, { task: "minimal-primes", ideal }).is_prime;
  expect([
    isPrime("x*z - y^2", "y - x^2"),
    isPrime("y - x^2", "z - x^3"),
    isPrime("x^2"),
    isPrime("1"),
  ]).toEqual([false, true, false, false]);
});
