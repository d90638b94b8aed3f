import type { Polynomial } from "../polynomials/polynomial";
import { printBriefly } from "../polynomials/print";
import { InputError } from "../runtime/errors";
import type { AffineAlgebra } from "./affine-algebra";
import { divisionModule, type PairModule } from "./operations";

/**
 * Exact division by a nonzero element of S. The algorithms that divide ask for a domain, but use only that
 * their divisors are not zero divisors, and that is checked here.
 */
export class Divisor {
  private readonly module: PairModule;

  constructor(
    algebra: AffineAlgebra,
    readonly element: Polynomial,
  ) {
    this.module = divisionModule(algebra.context, algebra.ring, algebra.equations, element);
    const witness = algebra.reduceAll(this.module.secondEntries()).find(({ isZero }) => !isZero);
    if (witness) {
      throw new InputError(
        "variety.equations",
        "the variety must be irreducible and its ideal prime, but the product of " +
          `${printBriefly(element)} and ${printBriefly(witness)} lies in the ideal and neither factor does`,
      );
    }
  }

  /** Undefined for each polynomial that the element does not divide. */
  quotients(polynomials: readonly Polynomial[]): (Polynomial | undefined)[] {
    return this.module.partners(polynomials);
  }

  exactQuotients(multiples: readonly Polynomial[]): Polynomial[] {
    return this.quotients(multiples).map((quotient) => {
      if (!quotient) throw new Error("An exact division left a remainder");
      return quotient;
    });
  }

  /** Divides as often as that makes the polynomial smaller; a unit of S divides for ever. */
  divideOut(polynomial: Polynomial): Polynomial {
    for (let current = polynomial; ;) {
      const [next] = this.quotients([current]);
      if (!next || next.isZero || next.ring.table.compare(next.leadingMonomial, current.leadingMonomial) >= 0)
        return current;
      current = next;
    }
  }
}

/** Each polynomial, with each of the denominators divided out of it. */
export function divideOutAll(
  algebra: AffineAlgebra,
  denominators: readonly Polynomial[],
  polynomials: readonly Polynomial[],
): Polynomial[] {
  const divisors = denominators.map((denominator) => new Divisor(algebra, denominator));
  return polynomials.map((polynomial) =>
    divisors.reduce((rest, divisor) => divisor.divideOut(rest), polynomial),
  );
}
