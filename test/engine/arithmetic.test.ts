import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gcd, isPrime } from "../../src-engine/arithmetic/integers";
import { weigh, orthogonalWeights, positiveWeights } from "../../src-engine/arithmetic/lattice";
import { nullSpace, reducedEchelon } from "../../src-engine/arithmetic/linear-algebra";
import { fraction, rationals } from "../../src-engine/arithmetic/rationals";
import { reductionsOf } from "../../src-engine/arithmetic/reduction";
import { withoutZeros } from "../../src-engine/arithmetic/sparse-row";
import { context, fieldOf, FIELDS } from "../support/algebra";

function elements(field, bits = 40n) {
  if (field.base)
    return fc
      .array(elements(field.base, bits), { maxLength: field.degree })
      .map((list) => field.fromCoordinates(list));
  const integer = fc.bigInt(-(1n << bits), 1n << bits);
  return field === rationals
    ? fc.tuple(integer, fc.bigInt(1n, 9n)).map(([a, b]) => fraction(a, b))
    : integer.map((a) => field.fromInteger(a));
}

function gaussJordan(field, rows, width) {
  const done = [];
  let rest = rows;
  for (let column = 0; column < width; column++) {
    const found = rest.find((row) => !field.isZero(row[column]));
    if (!found) continue;
    const pivot = found.map((value) => field.multiply(value, field.invert(found[column])));
    const clear = (row) =>
      row.map((value, i) => field.subtract(value, field.multiply(row[column], pivot[i])));
    done.splice(0, done.length, ...done.map(clear), pivot);
    rest = rest.map(clear);
  }
  return done;
}

describe.each(FIELDS)("the field $field $extension", (description) => {
  const field = fieldOf(description);
  const element = elements(field);

  test("obeys the laws of a field", () => {
    fc.assert(
      fc.property(element, element, element, (a, b, c) => {
        expect(field.multiply(a, field.add(b, c))).toEqual(
          field.add(field.multiply(a, b), field.multiply(c, a)),
        );
        expect(field.multiply(field.multiply(a, b), c)).toEqual(field.multiply(a, field.multiply(b, c)));
        expect(field.add(field.subtract(a, b), b)).toEqual(a);
        expect(field.add(a, field.negate(a))).toEqual(field.zero);
        if (!field.isZero(a)) expect(field.multiply(a, field.invert(a))).toEqual(field.one);
        expect(field.unpack(field.pack([a, b]))).toEqual([a, b]);
      }),
    );
  });

  test("has the echelon forms and null spaces of Gauss and Jordan", () => {
    const width = field.base ? 5 : 12;
    const entry = fc.oneof(fc.constant(field.zero), elements(field, field.characteristic ? 40n : 4n));
    const matrix = fc.array(fc.array(entry, { minLength: width, maxLength: width }), {
      maxLength: 2 * width,
      size: "max",
    });
    fc.assert(
      fc.property(matrix, (dense) => {
        const rows = dense.map((row) => withoutZeros(field, row));
        const expected = gaussJordan(field, dense, width).map((row) => withoutZeros(field, row));
        expect(reducedEchelon(context, field, width, rows)).toEqual(expected);
        const kernel = nullSpace(context, field, width, rows);
        expect(kernel).toHaveLength(width - expected.length);
        for (const { columns, values } of kernel) {
          const dot = (row) =>
            values.reduce(
              (total, value, i) => field.add(total, field.multiply(value, row[columns[i]])),
              field.zero,
            );
          expect(dense.map(dot)).toEqual(dense.map(() => field.zero));
        }
      }),
      { numRuns: 30 },
    );
  });
});

test("products modulo the largest prime agree with exact integers", () => {
  const field = fieldOf({ field: "GF(2147483647)" });
  const residue = fc.integer({ min: 0, max: 2147483646 });
  fc.assert(
    fc.property(
      residue,
      residue,
      (a, b) => BigInt(field.multiply(a, b)) === (BigInt(a) * BigInt(b)) % 2147483647n,
    ),
    { numRuns: 5000 },
  );
});

test("the greatest common divisor of large integers is Euclid's", () => {
  const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
  const large = fc.integer({ min: 1, max: 600 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));
  fc.assert(
    fc.property(large, large, large, (a, b, c) => gcd(-a * c, b * c) === euclid(a * c, b * c)),
    { numRuns: 2000 },
  );
});

test("a rank that falls modulo the first primes is still found over Q", () => {
  const rows = [
    [1n, 1n, 5n],
    [1n, 1n + 2147483647n * 2147483629n, 5n],
  ].map((row) => withoutZeros(rationals, row));
  expect(reducedEchelon(context, rationals, 3, rows).map(({ values }) => values)).toEqual([[1n, 5n], [1n]]);
});

test("the reduction of a number field is a homomorphism", () => {
  const field = fieldOf({ field: "QQ", extension: "w^4 + w + 1" });
  const { field: target, map } = reductionsOf(field).next().value;
  fc.assert(
    fc.property(
      elements(field),
      elements(field),
      (a, b) => map(field.multiply(a, b)) === target.multiply(map(a), map(b)),
    ),
  );
});

describe("the polynomial of an extension", () => {
  test.each([
    ["QQ", "w^4 + 1"],
    ["QQ", "w^8 - 40*w^6 + 352*w^4 - 960*w^2 + 576"],
    ["QQ", "6*w^2 - 1/7"],
    ["GF(2)", "w^8 + w^4 + w^3 + w + 1"],
  ])("is irreducible over %s: %s", (field, extension) => {
    expect(fieldOf({ field, extension }).generatorName).toBe("w");
  });

  test.each([
    ["QQ", "w^4 + 4"],
    ["QQ", "w^3 - w^2"],
    ["QQ", "w^3 + 2*w"],
    ["QQ", "(w^4 + 1)*(w^4 - 10*w^2 + 1)"],
    ["QQ", "(123456789012345*w^2 + 7)*(5*w^3 - 98765432109876543)"],
    ["GF(2)", "w^4 + w^2 + 1"],
    ["GF(5)", "w^2 + 1"],
  ])("is reducible over %s: %s", (field, extension) => {
    expect(() => fieldOf({ field, extension })).toThrow(/reducible/);
  });
});

test("positive weights are found whenever there are some", () => {
  const vector = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
  const positive = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(positive, fc.array(vector, { maxLength: 3 }), (hidden, others) => {
      const constraints = orthogonalWeights(5, [hidden, ...others]);
      const found = positiveWeights(5, constraints);
      expect(Math.min(...found)).toBeGreaterThan(0);
      expect(constraints.filter((row) => weigh(row, found) !== 0)).toEqual([]);
    }),
  );
  expect(positiveWeights(3, [[1, 1, 0]])).toBeUndefined();
});

test("primes are told from other numbers, up to the largest field", () => {
  expect(Array.from({ length: 30 }, (_, i) => i).filter(isPrime)).toEqual([
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29,
  ]);
  expect([2 ** 31 - 1, 46337 ** 2, 2 ** 31 - 3].map(isPrime)).toEqual([true, false, false]);
});
