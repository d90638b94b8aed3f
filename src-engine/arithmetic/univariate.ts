import { type Field, repeatedProduct, type Scalar } from "./field";

/** Coefficients from the constant term upwards. The last is not zero; the zero polynomial is empty. */
export type Univariate<E extends Scalar> = readonly E[];

/** The Euclidean ring K[w]. */
export class UnivariateRing<E extends Scalar> {
  constructor(readonly field: Field<E>) {}

  trimmed(coefficients: readonly E[]): Univariate<E> {
    let length = coefficients.length;
    while (length > 0 && this.field.isZero(coefficients[length - 1])) length--;
    return coefficients.slice(0, length);
  }

  add(a: Univariate<E>, b: Univariate<E>): Univariate<E> {
    const [long, short] = a.length < b.length ? [b, a] : [a, b];
    return this.trimmed(long.map((value, i) => (i < short.length ? this.field.add(value, short[i]) : value)));
  }

  negate(a: Univariate<E>): Univariate<E> {
    return a.map((value) => this.field.negate(value));
  }

  subtract(a: Univariate<E>, b: Univariate<E>): Univariate<E> {
    return this.add(a, this.negate(b));
  }

  multiply(a: Univariate<E>, b: Univariate<E>): Univariate<E> {
    if (a.length === 0 || b.length === 0) return [];
    const { field } = this;
    const product = new Array<E>(a.length + b.length - 1).fill(field.zero);
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++)
        product[i + j] = field.add(product[i + j], field.multiply(a[i], b[j]));
    }
    return product;
  }

  monic(a: Univariate<E>): Univariate<E> {
    return a.length === 0 ? a : this.multiply(a, [this.field.invert(a[a.length - 1])]);
  }

  derivative(a: Univariate<E>): Univariate<E> {
    const { field } = this;
    return this.trimmed(
      a.slice(1).map((value, i) => field.multiply(value, field.fromInteger(BigInt(i + 1)))),
    );
  }

  divide(a: Univariate<E>, divisor: Univariate<E>): { quotient: Univariate<E>; remainder: Univariate<E> } {
    if (a.length < divisor.length) return { quotient: [], remainder: a };
    const { field } = this;
    const degree = divisor.length - 1;
    const inverse = field.invert(divisor[degree]);
    const rest = [...a];
    const quotient = new Array<E>(a.length - degree);
    for (let i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = field.multiply(rest[i + degree], inverse);
      for (let j = 0; j < degree; j++) {
        rest[i + j] = field.subtract(rest[i + j], field.multiply(quotient[i], divisor[j]));
      }
    }
    return { quotient, remainder: this.trimmed(rest.slice(0, degree)) };
  }

  multiplyModulo(a: Univariate<E>, b: Univariate<E>, modulus: Univariate<E>): Univariate<E> {
    return this.divide(this.multiply(a, b), modulus).remainder;
  }

  powerModulo(a: Univariate<E>, exponent: bigint, modulus: Univariate<E>): Univariate<E> {
    return repeatedProduct(a, exponent, (b, c) => this.multiplyModulo(b, c, modulus));
  }

  /** The monic greatest common divisor. */
  gcd(first: Univariate<E>, second: Univariate<E>): Univariate<E> {
    let [a, b] = [first, second];
    while (b.length > 0) [a, b] = [b, this.monic(this.divide(a, b).remainder)];
    return this.monic(a);
  }

  isSquarefree(a: Univariate<E>): boolean {
    return this.gcd(a, this.derivative(a)).length === 1;
  }

  /** Throws unless the element is coprime to the modulus. */
  invertModulo(a: Univariate<E>, modulus: Univariate<E>): Univariate<E> {
    let [previous, current] = [modulus, this.divide(a, modulus).remainder];
    let [previousCofactor, cofactor]: Univariate<E>[] = [[], [this.field.one]];
    while (current.length > 1) {
      const { quotient, remainder } = this.divide(previous, current);
      [previous, current] = [current, remainder];
      [previousCofactor, cofactor] = [
        cofactor,
        this.subtract(previousCofactor, this.multiply(quotient, cofactor)),
      ];
    }
    if (current.length === 0) throw new Error("Division by zero");
    return this.multiply(cofactor, [this.field.invert(current[0])]);
  }
}
