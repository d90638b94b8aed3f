/** A quotient in lowest terms whose denominator is above 1. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Integers stay bare, since most coefficients are integers. */
export type Rational = bigint | Fraction;

/** A residue modulo p, a rational, or the coordinates of an element of a simple extension. */
export type Scalar = number | Rational | readonly Scalar[];

/** A field is an object of operations over plain values. Each element has one representation. */
export interface Field<E extends Scalar = Scalar> {
  /** Determines the field, as in `GF(2)[w]/(1,1,1)`. */
  readonly description: string;
  readonly characteristic: number;
  readonly zero: E;
  readonly one: E;
  fromInteger(value: bigint): E;
  isZero(a: E): boolean;
  add(a: E, b: E): E;
  subtract(a: E, b: E): E;
  negate(a: E): E;
  multiply(a: E, b: E): E;
  /** Throws on zero. */
  invert(a: E): E;
  /** Roughly the machine words that the element takes, at least 1: a measure of cost. */
  size(a: E): number;
  /** Plain data for the journal. */
  pack(values: readonly E[]): unknown;
  unpack(packed: unknown): E[];
}

/** A power with exponent at least 1, by repeated squaring. */
export function repeatedProduct<T>(base: T, exponent: bigint, multiply: (a: T, b: T) => T): T {
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, base);
  }
  return result;
}
