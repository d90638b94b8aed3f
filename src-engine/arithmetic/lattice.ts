import { range } from "../runtime/lists";
import type { Rational } from "./field";
import { absolute, primitivePart } from "./integers";
import { numeratorOf, overCommonDenominator, rationals } from "./rationals";

export type Weights = readonly number[];

/** Weights up to this size keep every degree an exact JavaScript number. */
export const MAX_WEIGHT = 2 ** 20;

export function weigh(weights: Weights, vector: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] * vector[i];
  return total;
}

function isSmall(vector: readonly bigint[]): boolean {
  return vector.every((entry) => absolute(entry) <= MAX_WEIGHT);
}

/**
 * Independent integer vectors orthogonal to all the given ones. They span the whole complement, except
 * that a vector with an entry above `MAX_WEIGHT` is left out.
 */
export function orthogonalWeights(size: number, vectors: Iterable<ArrayLike<number>>): Weights[] {
  let basis: Weights[] = range(size).map((i) => range(size).map((j) => Number(i === j)));
  const support: number[] = [];
  for (const vector of vectors) {
    // Among many variables a vector has few entries, and most vectors change nothing.
    support.length = 0;
    for (let i = 0; i < size; i++) if (vector[i] !== 0) support.push(i);
    const valueOf = (weights: Weights): number =>
      support.reduce((total, i) => total + weights[i] * vector[i], 0);
    if (basis.every((weights) => valueOf(weights) === 0)) continue;
    const values = basis.map(valueOf);
    const pivot = values.findLastIndex((value) => value !== 0);
    const pivotRow = basis[pivot];
    const sign = Math.sign(values[pivot]);
    basis = basis.flatMap((weights, i) => {
      if (i === pivot) return [];
      if (values[i] === 0) return [weights];
      const [own, other] = [BigInt(sign * values[pivot]), BigInt(sign * values[i])];
      const combined = primitivePart(
        weights.map((entry, j) => own * BigInt(entry) - other * BigInt(pivotRow[j])),
      );
      return isSmall(combined) ? [combined.map(Number)] : [];
    });
    if (basis.length === 0) break;
  }
  return basis;
}

/**
 * Small positive weights orthogonal to the constraints, if there are any: with w = 1 + v, the dual
 * simplex method under Bland's rule minimizes the sum of the v >= 0.
 */
export function positiveWeights(size: number, constraints: readonly Weights[]): Weights | undefined {
  const isNegative = (value: Rational): boolean => numeratorOf(value) < 0n;
  const inequalities = constraints.flatMap((row) => [row, row.map((entry) => -entry)]);
  const last = size + inequalities.length;
  const tableau = inequalities.map((row, i): Rational[] =>
    [...row, ...inequalities.map((_, j) => Number(i === j)), -row.reduce((a, b) => a + b, 0)].map(BigInt),
  );
  const costs = range(last + 1).map((column): Rational => (column < size ? 1n : 0n));
  const basic = inequalities.map((_, i) => size + i);
  for (;;) {
    const violated = range(tableau.length).filter((i) => isNegative(tableau[i][last]));
    if (violated.length === 0) break;
    const leaving = violated.reduce((a, b) => (basic[a] < basic[b] ? a : b));
    const row = tableau[leaving];
    const candidates = range(last).filter((column) => isNegative(row[column]));
    if (candidates.length === 0) return undefined;
    const ratio = (column: number): Rational =>
      rationals.multiply(costs[column], rationals.invert(row[column]));
    const entering = candidates.reduce((a, b) =>
      isNegative(rationals.subtract(ratio(a), ratio(b))) ? b : a,
    );
    const inverse = rationals.invert(row[entering]);
    row.forEach((entry, column) => (row[column] = rationals.multiply(entry, inverse)));
    for (const other of [...tableau, costs]) {
      const factor = other[entering];
      if (other === row || factor === 0n) continue;
      other.forEach(
        (entry, column) =>
          (other[column] = rationals.subtract(entry, rationals.multiply(factor, row[column]))),
      );
    }
    basic[leaving] = entering;
  }
  const solution = range(size).map((i) =>
    basic.includes(i) ? rationals.add(1n, tableau[basic.indexOf(i)][last]) : 1n,
  );
  const weights = primitivePart(overCommonDenominator(solution).numerators);
  return isSmall(weights) ? weights.map(Number) : undefined;
}
