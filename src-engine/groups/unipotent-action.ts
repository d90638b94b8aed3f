import type { Reduction } from "../arithmetic/reduction";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import { Substitution } from "../ideals/substitution";
import { fingerprint } from "../polynomials/codec";
import { modularImages } from "../polynomials/modular-image";
import type { Monomial } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import { echelonBasis } from "../polynomials/span";
import { AdditiveAction } from "./additive-action";

/** A connected unipotent group, as an affine space of parameters that acts by μ: S -> S[t_1, ..., t_k]. */
export class UnipotentAction {
  readonly parameters: readonly string[];
  /** The action of each parameter alone. It is one of the additive group on the invariants of the axes before it. */
  readonly axes: readonly AdditiveAction[];

  constructor(
    readonly algebra: AffineAlgebra,
    /** The variables of S, and then the parameters. */
    readonly orbitAlgebra: AffineAlgebra,
    /** μ of each variable, in normal form. */
    readonly images: readonly Polynomial[],
  ) {
    const count = algebra.ring.variables.length;
    const { variables, table } = orbitAlgebra.ring;
    this.parameters = variables.slice(count);
    this.axes = this.parameters.map((parameter, axis) => {
      const line = algebra.withVariables([parameter]);
      const isOnAxis = (monomial: Monomial): boolean =>
        this.parameters.every((_, i) => i === axis || table.exponent(monomial, count + i) === 0);
      return new AdditiveAction(
        algebra,
        line,
        images.map((image) => line.ring.adopt(image.filter(isOnAxis))),
      );
    });
  }

  get identity(): string {
    return fingerprint(this.orbitAlgebra.ring, this.images);
  }

  orbit(element: Polynomial): Polynomial {
    return new Substitution(this.algebra.ring, this.orbitAlgebra, this.images).apply(element);
  }

  fixes(element: Polynomial): boolean {
    return this.orbit(element).minus(this.orbitAlgebra.ring.adopt(element)).isZero;
  }

  /** A basis of the span of all the translates of the elements. */
  stableSpan(elements: readonly Polynomial[]): Polynomial[] {
    const { context, ring } = this.algebra;
    const coefficients = elements.flatMap((element) => [
      ...this.orbit(element)
        .coefficientsOver((i) => i >= ring.variables.length)
        .values(),
    ]);
    return echelonBasis(context, ring, ring.adoptAll(coefficients)).map((element) => element.normalized());
  }

  /** Linear maps on S whose common kernel is the invariants. */
  conditions(monomials: readonly Monomial[]): Polynomial[][] {
    return this.axes.map((axis) => axis.conditions(monomials));
  }

  /** The action on the fibre at a prime, if everything is integral there. */
  modulo(reduction: Reduction): UnipotentAction | undefined {
    const algebra = this.algebra.modulo(reduction);
    const orbitAlgebra = this.orbitAlgebra.modulo(reduction);
    const images = orbitAlgebra && modularImages(reduction, orbitAlgebra.ring, this.images);
    return algebra && images && new UnipotentAction(algebra, orbitAlgebra, images);
  }
}
