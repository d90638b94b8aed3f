import type { Context } from "../runtime/context";

export type Exponents = ArrayLike<number>;

/** The nonzero coefficients of a polynomial in one variable, by exponent. */
export type SparseSeries = Map<number, bigint>;

/** Degrees as numbers that add in their own way, so that one number can hold a multidegree. */
export interface DegreeArithmetic {
  of(monomial: Exponents): number;
  add(a: number, b: number): number;
}

/** Adds sign * t^shift * series to the total, in place. */
export function addShifted(
  total: SparseSeries,
  series: SparseSeries,
  shift: number,
  sign: bigint,
  degrees: DegreeArithmetic,
): SparseSeries {
  for (const [exponent, coefficient] of series) {
    const shifted = degrees.add(exponent, shift);
    const value = (total.get(shifted) ?? 0n) + sign * coefficient;
    if (value === 0n) total.delete(shifted);
    else total.set(shifted, value);
  }
  return total;
}

function divides(divisor: Exponents, multiple: Exponents): boolean {
  for (let i = 0; i < divisor.length; i++) if (divisor[i] > multiple[i]) return false;
  return true;
}

/**
 * The numerator of the Hilbert series modulo minimal monomial generators, by Bigatti's recursion
 * N(I) = N(I + q) + t^deg(q) N(I : q), for a power q of a much-used variable.
 */
export function monomialNumerator(
  context: Context,
  generators: readonly Int32Array[],
  degrees: DegreeArithmetic,
): SparseSeries {
  const uses = new Int32Array(generators.at(0)?.length ?? 0);
  context.spend(2 + (generators.length * uses.length) / 32);
  for (const monomial of generators) for (let i = 0; i < uses.length; i++) if (monomial[i] > 0) uses[i]++;
  // A generator that shares no variable with another contributes a factor of its own.
  const isAlone = (monomial: Int32Array): boolean =>
    monomial.every((exponent, i) => exponent === 0 || uses[i] === 1);
  const entangled = generators.filter((monomial) => !isAlone(monomial));
  let series: SparseSeries = new Map([[0, 1n]]);
  if (entangled.length > 0) {
    const variable = uses.indexOf(uses.reduce((a, b) => Math.max(a, b)));
    // The lower median is below the exponent of any pure power, so both branches are larger ideals.
    const exponents = entangled.map((monomial) => monomial[variable]).filter((exponent) => exponent > 0);
    const pivot = exponents.sort((a, b) => a - b)[(exponents.length - 1) >> 1];
    const power = uses.map((_, i) => (i === variable ? pivot : 0));
    const withPower = [power, ...entangled.filter((monomial) => monomial[variable] < pivot)];
    const quotient: Int32Array[] = [];
    // Only a generator that loses the variable altogether can come to divide another.
    const lowered = entangled.map((monomial) =>
      monomial.map((exponent, i) => Math.max(0, exponent - power[i])),
    );
    const freed = lowered.filter((_, i) => entangled[i][variable] > 0 && entangled[i][variable] <= pivot);
    for (const monomial of lowered)
      if (!freed.some((other) => other !== monomial && divides(other, monomial))) quotient.push(monomial);
    series = addShifted(
      monomialNumerator(context, withPower, degrees),
      monomialNumerator(context, quotient, degrees),
      degrees.of(power),
      1n,
      degrees,
    );
  }
  for (const monomial of generators.filter(isAlone)) {
    context.spend(series.size / 4);
    series = addShifted(new Map(series), series, degrees.of(monomial), -1n, degrees);
  }
  return series;
}
