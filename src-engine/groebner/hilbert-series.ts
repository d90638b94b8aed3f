import type { Weights } from "../arithmetic/lattice";
import type { RationalSeries } from "../arithmetic/rational-series";
import type { Powers } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import type { Context } from "../runtime/context";
import { maximum, range } from "../runtime/lists";
import { monomialNumerator, type SparseSeries } from "./monomial-ideal";

export function leadingPowers({ ring, leadingMonomial }: Polynomial): Powers {
  return ring.table.powers(leadingMonomial);
}

/**
 * The numerator of the Hilbert series of the ring modulo the leading ideal of a reduced Gröbner basis. The
 * denominator is the product of the 1 - t^w over the weights.
 */
export function hilbertNumerator(
  context: Context,
  weights: Weights,
  basis: readonly Polynomial[],
): SparseSeries {
  return monomialNumerator(context, basis.map(leadingPowers), {
    variableCount: weights.length,
    ofPower: (variable, exponent) => weights[variable] * exponent,
    add: (a, b) => a + b,
  });
}

/** The first coefficients of a series with this numerator and denominator. */
export function hilbertFunction(numerator: SparseSeries, weights: Weights, maxDegree: number): bigint[] {
  const values = Array.from({ length: maxDegree + 1 }, (_, degree) => numerator.get(degree) ?? 0n);
  for (const weight of weights)
    for (let degree = weight; degree <= maxDegree; degree++) values[degree] += values[degree - weight];
  return values;
}

/** The Krull dimension is the order of the pole at 1. The zero ring has dimension -1. */
export function dimensionFromNumerator(variableCount: number, series: SparseSeries): number {
  if (series.size === 0) return -1;
  let derivative = [...series];
  for (let order = 0; ; order++) {
    if (derivative.reduce((value, [, coefficient]) => value + coefficient, 0n) !== 0n)
      return variableCount - order;
    derivative = derivative.map(([exponent, coefficient]) => [exponent - 1, coefficient * BigInt(exponent)]);
  }
}

/** The Hilbert series of a polynomial ring modulo a homogeneous Gröbner basis. */
export function hilbertSeries(
  context: Context,
  { weights }: Ring,
  basis: readonly Polynomial[],
): RationalSeries {
  const terms = hilbertNumerator(context, weights, basis);
  const numerator = range(maximum(terms.keys(), -1) + 1).map((degree) => terms.get(degree) ?? 0n);
  return { numerator, denominatorDegrees: weights };
}
