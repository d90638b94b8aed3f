import type { Coordinates, ExtensionField } from "../arithmetic/extension-field";
import { ONE } from "../polynomials/monomials";
import { Polynomial, TermSum } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import { range } from "../runtime/lists";

/**
 * K[x] with K = k[w]/(m) is k[x, w]/(m). With w the smallest variable, of degree 0, the reduced basis of an
 * ideal of K[x] is that of its preimage, less m.
 */
export class Adjunction {
  readonly ring: Ring;
  /** m, in each component. */
  readonly relations: readonly Polynomial[];
  private readonly generatorIndex: number;

  constructor(
    private readonly original: Ring,
    private readonly field: ExtensionField,
  ) {
    this.ring = original.over(field.base).extended(["@w"], [0]);
    this.generatorIndex = original.variables.length;
    const modulus = this.expand(new Polynomial(original, Int32Array.of(ONE), [field.modulus]));
    const rank = original.shifts.length;
    this.relations =
      rank === 0 ? [modulus] : range(rank).map((i) => modulus.times(this.ring.basisVector(i + 1)));
  }

  expand({ monomials, coefficients }: Polynomial): Polynomial {
    const terms = new TermSum(this.ring);
    monomials.forEach((monomial, i) => {
      const vector = [...this.original.table.vector(monomial)];
      vector.splice(this.generatorIndex, 0, 0);
      (coefficients[i] as Coordinates).forEach((coordinate, power) => {
        vector[this.generatorIndex] = power;
        terms.add(this.ring.table.intern(vector), coordinate);
      });
    });
    return terms.finish();
  }

  collect({ monomials, coefficients }: Polynomial): Polynomial {
    const terms = new TermSum(this.original);
    monomials.forEach((monomial, i) => {
      const vector = [...this.ring.table.vector(monomial)];
      const [power] = vector.splice(this.generatorIndex, 1);
      const coordinates = [...range(power).map(() => this.field.base.zero), coefficients[i]];
      terms.add(this.original.table.intern(vector), this.field.fromCoordinates(coordinates));
    });
    return terms.finish();
  }
}
