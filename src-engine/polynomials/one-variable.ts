import type { Scalar } from "../arithmetic/field";
import type { Univariate } from "../arithmetic/univariate";
import { type Monomial, ONE } from "./monomials";
import { type Polynomial, TermSum } from "./polynomial";
import type { Ring } from "./ring";

/** The coefficients of a polynomial that involves no other variable. */
export function toUnivariate(polynomial: Polynomial, variable: number): Univariate<Scalar> {
  const { field, table } = polynomial.ring;
  const dense = new Array<Scalar>(polynomial.isZero ? 0 : polynomial.degreeIn(variable) + 1).fill(field.zero);
  polynomial.monomials.forEach(
    (monomial, i) => (dense[table.exponent(monomial, variable)] = polynomial.coefficients[i]),
  );
  return dense;
}

/** The polynomial in one variable, times a monomial in the others. */
export function fromUnivariate(
  ring: Ring,
  variable: number,
  dense: Univariate<Scalar>,
  multiplier: Monomial = ONE,
): Polynomial {
  const terms = new TermSum(ring);
  dense.forEach((value, exponent) =>
    terms.add(ring.table.withExponent(multiplier, variable, exponent), value),
  );
  return terms.finish();
}

export function leadingCoefficientIn(polynomial: Polynomial, variable: number): Polynomial {
  return polynomial.coefficientOf(variable, polynomial.degreeIn(variable));
}
