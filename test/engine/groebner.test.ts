import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groebnerBasis } from "../../src-engine/groebner/basis";
import { generatingSubset } from "../../src-engine/groebner/generating-subset";
import { normalForms } from "../../src-engine/groebner/normal-form";
import { blockOrder, lexicographicOrder, positionOverTerm } from "../../src-engine/polynomials/order";
import { context, FIELDS, polynomialText, printAll, read, readAll, ringOf } from "../support/algebra";
import { buchberger, remainder } from "../support/buchberger";

const VARIABLES = ["x", "y", "z"];
const SHAPES = {
  "degree reverse lexicographic": {},
  weighted: { weights: [2, 1, 3] },
  block: { order: blockOrder(1, 2) },
  lexicographic: { order: lexicographicOrder(3) },
};

describe.each(FIELDS)("over $field $extension", (description) => {
  const maxDegree = description.extension ? 2 : 3;
  const polynomial = polynomialText(description, VARIABLES, { maxDegree });

  test.each(Object.keys(SHAPES))("F4 agrees with Buchberger in the %s order", (name) => {
    const ring = ringOf(description, VARIABLES, SHAPES[name]);
    fc.assert(
      fc.property(fc.array(polynomial, { minLength: 2, maxLength: 3 }), polynomial, (texts, other) => {
        const expected = buchberger(ring, readAll(ring, texts));
        const basis = groebnerBasis(context, ring, readAll(ring, texts));
        expect(printAll(basis)).toEqual(printAll(expected));
        expect(printAll(normalForms(context, basis, [read(ring, other)]))).toEqual(
          printAll([remainder(read(ring, other), expected)]),
        );
      }),
      { numRuns: 25 },
    );
  });

  test.each([blockOrder(2), positionOverTerm(blockOrder(2))])(
    "F4 agrees with Buchberger on modules, at position $position",
    (order) => {
      const ring = ringOf(description, ["x", "y"], { order, shifts: [0, 1] });
      const entry = polynomialText(description, ["x", "y"], { terms: 2, maxDegree: 2 });
      const entries = (vectors) =>
        [1, 2].map((component) => printAll(vectors.map((vector) => vector.coefficientOf(2, component))));
      fc.assert(
        fc.property(fc.array(fc.tuple(entry, entry), { minLength: 2, maxLength: 3 }), (pairs) => {
          const vectors = pairs.map((pair) =>
            ring.sum(pair.map((text, i) => read(ring, text).times(ring.basisVector(i + 1)))),
          );
          expect(entries(groebnerBasis(context, ring, vectors))).toEqual(entries(buchberger(ring, vectors)));
        }),
        { numRuns: 20 },
      );
    },
  );

  test("a homogeneous basis can be cut off at a degree, and thinned to generators", () => {
    const variables = ["x", "y", "z", "u"];
    const ring = ringOf(description, variables, { order: blockOrder(2, 2) });
    fc.assert(
      fc.property(
        fc.array(polynomialText(description, variables, { degree: 2 }), { minLength: 2, maxLength: 3 }),
        (texts) => {
          const basis = buchberger(ring, readAll(ring, texts));
          expect(printAll(groebnerBasis(context, ring, readAll(ring, texts)))).toEqual(printAll(basis));
          expect(printAll(groebnerBasis(context, ring, readAll(ring, texts), 3))).toEqual(
            printAll(basis.filter(({ degree }) => degree <= 3)),
          );
          expect(printAll(buchberger(ring, generatingSubset(context, ring, basis)))).toEqual(printAll(basis));
        },
      ),
      { numRuns: 20 },
    );
  });
});

test.each([
  [["x + y", "x + (1 + 2147483647*2147483629)*y"]],
  [["2147483647*x - 1", "x*y - z"]],
  [["x*y - 1", "x^2/2147483647 + z"]],
  [["x - 1", "x - 1 - 2147483647*2147483629*2147483587"]],
])("unlucky primes do not spoil the basis of %j", (texts) => {
  for (const shape of Object.values(SHAPES)) {
    const ring = ringOf({ field: "QQ" }, VARIABLES, shape);
    expect(printAll(groebnerBasis(context, ring, readAll(ring, texts)))).toEqual(
      printAll(buchberger(ring, readAll(ring, texts))),
    );
  }
});
