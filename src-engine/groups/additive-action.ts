import type { AffineAlgebra } from "../ideals/affine-algebra";
import { Substitution } from "../ideals/substitution";
import type { Monomial } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import { derive } from "./derivation";

/** An action of the additive group, as its coaction μ: S -> S[t]. */
export class AdditiveAction {
  private readonly parameter: number;
  private readonly coaction: Substitution;
  /** The coefficient of t in the image of each variable. */
  readonly derivation: readonly Polynomial[];
  private readonly orbitDegrees: readonly number[];

  constructor(
    readonly algebra: AffineAlgebra,
    /** S[t]: the variables of S, and then the parameter. */
    readonly orbitAlgebra: AffineAlgebra,
    /** μ of each variable, in normal form. */
    readonly images: readonly Polynomial[],
  ) {
    this.parameter = algebra.ring.variables.length;
    this.coaction = new Substitution(algebra.ring, orbitAlgebra, images);
    this.derivation = images.map((image) => this.coefficient(image, 1));
    this.orbitDegrees = images.map((image) => this.degree(image));
  }

  get parameterName(): string {
    return this.orbitAlgebra.ring.variables[this.parameter];
  }

  /** μ(f). It keeps nothing between calls, so that its work is the same in a resumed run. */
  orbit(element: Polynomial): Polynomial {
    return new Substitution(this.algebra.ring, this.orbitAlgebra, this.images).apply(element);
  }

  /** The degree in t of an element of S[t]. */
  degree(orbit: Polynomial): number {
    return orbit.degreeIn(this.parameter);
  }

  /** The coefficient in S of a power of t. */
  coefficient(orbit: Polynomial, exponent: number): Polynomial {
    return this.algebra.ring.adopt(orbit.coefficientOf(this.parameter, exponent));
  }

  parameterPower(exponent: number): Polynomial {
    return this.orbitAlgebra.ring.variable(this.parameterName, exponent);
  }

  /**
   * A linear map on S whose kernel is the invariants. The coefficients of t^(p^k) in μ generate all the others
   * under composition, so they suffice; below degree p in t, that leaves the derivation.
   */
  conditions(monomials: readonly Monomial[]): Polynomial[] {
    const { ring } = this.algebra;
    const { characteristic } = ring.field;
    const isShort = (monomial: Monomial): boolean =>
      ring.table.weigh(this.orbitDegrees, monomial) < characteristic;
    if (characteristic === 0 || monomials.every(isShort)) {
      return derive(
        this.algebra,
        this.derivation,
        monomials.map((monomial) => ring.term(monomial)),
      );
    }
    const { table } = this.orbitAlgebra.ring;
    return monomials.map((monomial) =>
      this.coaction
        .valueOf(monomial)
        .filter((term) => isPowerOf(characteristic, table.exponent(term, this.parameter))),
    );
  }
}

function isPowerOf(prime: number, exponent: number): boolean {
  return exponent === 1 || (exponent > 0 && exponent % prime === 0 && isPowerOf(prime, exponent / prime));
}
