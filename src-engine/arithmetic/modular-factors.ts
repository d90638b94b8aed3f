import type { Rational } from "./field";
import { seededIntegers } from "./integers";
import type { PrimeField } from "./prime-field";
import { type Univariate, UnivariateRing } from "./univariate";

type Modular = Univariate<number>;

const VARIABLE: Modular = [0, 1];

/**
 * For d = 1, 2, ..., the product of the irreducible factors of degree d of a monic squarefree polynomial,
 * where there are any: they are its common factors with w^(p^d) - w.
 */
export function* factorsByDegree(field: PrimeField, polynomial: Modular): Generator<[number, Modular]> {
  const ring = new UnivariateRing(field);
  let rest = polynomial;
  let frobenius = VARIABLE;
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    frobenius = ring.powerModulo(frobenius, BigInt(field.characteristic), rest);
    const product = ring.gcd(rest, ring.subtract(frobenius, VARIABLE));
    if (product.length > 1) {
      yield [degree, product];
      rest = ring.divide(rest, product).quotient;
    }
  }
  if (rest.length > 1) yield [rest.length - 1, rest];
}

/** Splits a product of distinct irreducibles of one degree, for odd p (Cantor and Zassenhaus). */
export function splitEqualDegree(field: PrimeField, product: Modular, degree: number): Modular[] {
  if (product.length === degree + 1) return [product];
  const ring = new UnivariateRing(field);
  const exponent = (BigInt(field.characteristic) ** BigInt(degree) - 1n) / 2n;
  const random = seededIntegers(product.length);
  for (;;) {
    const trial = ring.trimmed(product.slice(1).map(() => random() % field.characteristic));
    const factor = ring.gcd(product, ring.subtract(ring.powerModulo(trial, exponent, product), [1]));
    if (factor.length > 1 && factor.length < product.length) {
      const cofactor = ring.divide(product, factor).quotient;
      return [factor, cofactor].flatMap((part) => splitEqualDegree(field, part, degree));
    }
  }
}

/** The monic image of a polynomial over Q, if it is defined, keeps its degree and stays squarefree. */
export function squarefreeImage(field: PrimeField, polynomial: Univariate<Rational>): Modular | undefined {
  const coefficients = polynomial.map((value) => field.fromRational(value));
  if (!coefficients.every((value) => value !== undefined) || coefficients.at(-1) === 0) return undefined;
  const ring = new UnivariateRing(field);
  return ring.gcd(coefficients, ring.derivative(coefficients)).length === 1
    ? ring.monic(coefficients)
    : undefined;
}
