import { sum } from "../runtime/lists";
import type { Field, Scalar } from "./field";
import { type Univariate, UnivariateRing } from "./univariate";

export type Coordinates = Univariate<Scalar>;

/** k[w]/(m) for a monic irreducible m over Q or GF(p), on the polynomials of degree below that of m. */
export class ExtensionField implements Field<Coordinates> {
  readonly description: string;
  readonly characteristic: number;
  readonly degree: number;
  readonly zero: Coordinates = [];
  readonly one: Coordinates;
  /** The class of w. */
  readonly generator: Coordinates;
  private readonly polynomials: UnivariateRing<Scalar>;

  constructor(
    readonly base: Field,
    readonly generatorName: string,
    readonly modulus: Univariate<Scalar>,
  ) {
    this.description = `${base.description}[${generatorName}]/(${String(base.pack(modulus))})`;
    this.characteristic = base.characteristic;
    this.degree = modulus.length - 1;
    this.polynomials = new UnivariateRing(base);
    this.one = [base.one];
    this.generator = this.fromCoordinates([base.zero, base.one]);
  }

  fromCoordinates(coordinates: readonly Scalar[]): Coordinates {
    return this.polynomials.divide(this.polynomials.trimmed(coordinates), this.modulus).remainder;
  }

  fromInteger(value: bigint): Coordinates {
    return this.fromCoordinates([this.base.fromInteger(value)]);
  }

  isZero(a: Coordinates): boolean {
    return a.length === 0;
  }

  add(a: Coordinates, b: Coordinates): Coordinates {
    return this.polynomials.add(a, b);
  }

  subtract(a: Coordinates, b: Coordinates): Coordinates {
    return this.polynomials.subtract(a, b);
  }

  negate(a: Coordinates): Coordinates {
    return this.polynomials.negate(a);
  }

  multiply(a: Coordinates, b: Coordinates): Coordinates {
    return this.polynomials.multiplyModulo(a, b, this.modulus);
  }

  invert(a: Coordinates): Coordinates {
    return this.polynomials.invertModulo(a, this.modulus);
  }

  size(a: Coordinates): number {
    return Math.max(1, sum(a.map((value) => this.base.size(value))));
  }

  pack(values: readonly Coordinates[]): unknown {
    return values.map((value) => this.base.pack(value));
  }

  unpack(packed: unknown): Coordinates[] {
    return (packed as unknown[]).map((value) => this.base.unpack(value));
  }
}
