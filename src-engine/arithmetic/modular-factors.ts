import { ExtensionField } from "./extension-field";
import type { Field, Rational, Scalar } from "./field";
import { fieldOrder, randomElement } from "./finite-fields";
import { seededIntegers } from "./integers";
import type { PrimeField } from "./prime-field";
import { type Univariate, UnivariateRing } from "./univariate";

/**
 * For d = 1, 2, ..., the product of the irreducible factors of degree d of a monic squarefree polynomial over
 * GF(q), where there are any: they are its common factors with w^(q^d) - w.
 */
export function* factorsByDegree<E extends Scalar>(
  field: Field<E>,
  polynomial: Univariate<E>,
): Generator<[number, Univariate<E>]> {
  const ring = new UnivariateRing(field);
  const variable = [field.zero, field.one];
  let rest = polynomial;
  let frobenius: Univariate<E> = variable;
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    frobenius = ring.powerModulo(frobenius, fieldOrder(field), rest);
    const product = ring.gcd(rest, ring.subtract(frobenius, variable));
    if (product.length > 1) {
      yield [degree, product];
      rest = ring.divide(rest, product).quotient;
    }
  }
  if (rest.length > 1) yield [rest.length - 1, rest];
}

/** Splits a product of distinct irreducibles of one degree (Cantor and Zassenhaus). */
export function splitEqualDegree<E extends Scalar>(
  field: Field<E>,
  product: Univariate<E>,
  degree: number,
): Univariate<E>[] {
  if (product.length === degree + 1) return [product];
  const ring = new UnivariateRing(field);
  const order = fieldOrder(field) ** BigInt(degree);
  // A function that vanishes on half of GF(order): the quadratic character less 1, or the trace to GF(2).
  const halving = (element: Univariate<E>): Univariate<E> => {
    if (field.characteristic > 2)
      return ring.subtract(ring.powerModulo(element, (order - 1n) / 2n, product), [field.one]);
    let trace = element;
    for (let power = 2n; power < order; power *= 2n)
      trace = ring.add(element, ring.multiplyModulo(trace, trace, product));
    return trace;
  };
  const random = seededIntegers(product.length);
  for (;;) {
    const factor = ring.gcd(
      product,
      halving(ring.trimmed(product.slice(1).map(() => randomElement(field, random) as E))),
    );
    if (factor.length > 1 && factor.length < product.length) {
      return [factor, ring.divide(product, factor).quotient].flatMap((part) =>
        splitEqualDegree(field, part, degree),
      );
    }
  }
}

export function finiteFieldFactors<E extends Scalar>(
  field: Field<E>,
  polynomial: Univariate<E>,
): Univariate<E>[] {
  return [...factorsByDegree(field, polynomial)].flatMap(([degree, product]) =>
    splitEqualDegree(field, product, degree),
  );
}

/** An extension of a finite field, of the given degree. */
export function finiteExtension(field: Field, degree: number): ExtensionField {
  const ring = new UnivariateRing(field);
  const random = seededIntegers(degree);
  for (;;) {
    const modulus = [...Array.from({ length: degree }, () => randomElement(field, random)), field.one];
    if (ring.isSquarefree(modulus) && finiteFieldFactors(field, modulus).length === 1)
      return new ExtensionField(field, "@v", modulus);
  }
}

/** The monic image of a polynomial over Q, if it is defined, keeps its degree and stays squarefree. */
export function squarefreeImage(
  field: PrimeField,
  polynomial: Univariate<Rational>,
): Univariate<number> | undefined {
  const coefficients = polynomial.map((value) => field.fromRational(value));
  if (!coefficients.every((value) => value !== undefined) || coefficients.at(-1) === 0) return undefined;
  const ring = new UnivariateRing(field);
  return ring.isSquarefree(coefficients) ? ring.monic(coefficients) : undefined;
}
