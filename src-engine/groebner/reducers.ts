import { withRoomFor } from "../arithmetic/words";
import type { Monomial, MonomialTable } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";

/** Monic polynomials, searched by the monomials that their leading monomials divide. */
export class Reducers {
  private polynomials: Polynomial[] = [];
  /** For each polynomial, its leading monomial and that monomial's mask, side by side for the scan. */
  private leads: Int32Array = new Int32Array(0);

  constructor(
    private readonly table: MonomialTable,
    polynomials: readonly Polynomial[] = [],
  ) {
    this.reset(polynomials);
  }

  reset(polynomials: readonly Polynomial[]): void {
    this.polynomials = [...polynomials];
    this.leads = withRoomFor(this.leads, 2 * polynomials.length);
    polynomials.forEach(({ leadingMonomial }, i) => {
      this.leads[2 * i] = leadingMonomial;
      this.leads[2 * i + 1] = this.table.masks[leadingMonomial];
    });
  }

  get size(): number {
    return this.polynomials.length;
  }

  /** The first polynomial that reduces the monomial. */
  find(monomial: Monomial): Polynomial | undefined {
    const { table, leads, polynomials } = this;
    const absent = ~table.masks[monomial];
    for (let i = 0; i < polynomials.length; i++) {
      if ((leads[2 * i + 1] & absent) === 0 && table.divides(leads[2 * i], monomial)) return polynomials[i];
    }
    return undefined;
  }
}
