import { seededIntegers } from "../arithmetic/integers";
import { weigh, type Weights } from "../arithmetic/lattice";
import type { Monomial, Powers } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import type { Context } from "../runtime/context";
import { leadingPowers } from "./hilbert-series";
import {
  addShifted,
  degreeOfPowers,
  monomialNumerator,
  type DegreeArithmetic,
  type SparseSeries,
} from "./monomial-ideal";

/** A multidegree is held as degree * CLASSES + a linear hash of its other entries. */
const CLASSES = 2 ** 16;
/** Under a finer grading the series has too many terms, and only the degree is used. */
const MAX_RANK = 2;

/**
 * Traverso's Hilbert-driven strategy, for a homogeneous ideal whose Hilbert series is known from another order.
 * The series of the leading monomials so far exceeds the true one, and the lowest terms of the difference count
 * the basis elements that are missing in each multidegree. Where none is, every pair would reduce to zero.
 * Multidegrees that share a hash only add their counts, which can cost a matrix but never lose one.
 */
export class HilbertGuide {
  private readonly degrees: DegreeArithmetic;
  private readonly excess: SparseSeries;

  constructor(
    private readonly context: Context,
    private readonly ring: Ring,
    lattice: readonly Weights[],
    knownLeads: readonly Polynomial[],
  ) {
    const random = seededIntegers(lattice.length);
    const factors = lattice.map(() => (lattice.length <= MAX_RANK ? random() % CLASSES : 0));
    const hashWeights = ring.weights.map(
      (_, i) =>
        weigh(
          factors,
          lattice.map((row) => row[i]),
        ) &
        (CLASSES - 1),
    );
    this.degrees = {
      variableCount: ring.weights.length,
      ofPower: (i, exponent) =>
        ring.weights[i] * exponent * CLASSES + ((hashWeights[i] * exponent) % CLASSES),
      add: (a, b) => a + b - ((a % CLASSES) + (b % CLASSES) >= CLASSES ? CLASSES : 0),
    };
    const known = monomialNumerator(context, knownLeads.map(leadingPowers), this.degrees);
    this.excess = addShifted(new Map([[0, 1n]]), known, 0, -1, this.degrees);
  }

  get isComplete(): boolean {
    return this.excess.size === 0;
  }

  /** Notes a new leading monomial m, by N(I + m) = N(I) - t^deg(m) N(I : m). */
  include(lead: Monomial, quotient: readonly Powers[]): void {
    addShifted(
      this.excess,
      monomialNumerator(this.context, quotient, this.degrees),
      this.degreeOf(lead),
      -1,
      this.degrees,
    );
  }

  /** A test, for monomials of this degree, whether their multidegree may still lack a basis element. */
  lacking(degree: number): (monomial: Monomial) => boolean {
    // Modulo an unlucky prime the ideal is smaller than expected, and a lower degree never fills up.
    for (const exponent of this.excess.keys()) if (exponent < degree * CLASSES) return () => true;
    return (monomial) => this.excess.has(this.degreeOf(monomial));
  }

  private degreeOf(monomial: Monomial): number {
    return degreeOfPowers(this.ring.table.powers(monomial), this.degrees);
  }
}
