import type { Context } from "../runtime/context";
import { range } from "../runtime/lists";
import type { Field, Scalar } from "./field";
import { reducedEchelon } from "./linear-algebra";
import { type SparseRow, withoutZeros } from "./sparse-row";
import { type Univariate, UnivariateRing } from "./univariate";

/**
 * The monic greatest common divisor. In characteristic 0 the remainders of Euclid swell, so there it is read from
 * the last row of the echelon form of Sylvester's matrix, which is lifted from primes.
 */
export function univariateGcd(
  context: Context,
  field: Field,
  a: Univariate<Scalar>,
  b: Univariate<Scalar>,
): Univariate<Scalar> {
  if (field.characteristic > 0 || Math.min(a.length, b.length) < 3)
    return new UnivariateRing(field).gcd(a, b);
  const width = a.length + b.length - 2;
  const multiples = (polynomial: Univariate<Scalar>): SparseRow[] => {
    const { columns, values } = withoutZeros(field, [...polynomial].reverse());
    return range(width - polynomial.length + 1).map((shift) => ({
      columns: columns.map((column) => column + shift),
      values,
    }));
  };
  const [{ columns, values }] = reducedEchelon(context, field, width, [
    ...multiples(a),
    ...multiples(b),
  ]).slice(-1);
  const divisor = new Array<Scalar>(width - columns[0]).fill(field.zero);
  columns.forEach((column, i) => (divisor[width - 1 - column] = values[i]));
  return divisor;
}

/** The common factor of a polynomial and its derivative, which is constant when the roots are distinct. */
export function repeatedPart(
  context: Context,
  field: Field,
  polynomial: Univariate<Scalar>,
): Univariate<Scalar> {
  return univariateGcd(context, field, polynomial, new UnivariateRing(field).derivative(polynomial));
}
