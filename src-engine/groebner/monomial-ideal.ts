import type { Powers } from "../polynomials/monomials";
import type { Context } from "../runtime/context";

/** The nonzero coefficients of a polynomial in one variable, by exponent. */
export type SparseSeries = Map<number, bigint>;

/** Degrees as numbers that add in their own way, so that one number can hold a multidegree. */
export interface DegreeArithmetic {
  readonly variableCount: number;
  ofPower(variable: number, exponent: number): number;
  add(a: number, b: number): number;
}

export function degreeOfPowers(monomial: Powers, degrees: DegreeArithmetic): number {
  let degree = 0;
  for (let i = 0; i < monomial.length; i += 2)
    degree = degrees.add(degree, degrees.ofPower(monomial[i], monomial[i + 1]));
  return degree;
}

/** Adds sign * t^shift * series to the total, in place. */
export function addShifted(
  total: SparseSeries,
  series: SparseSeries,
  shift: number,
  sign: 1 | -1,
  degrees: DegreeArithmetic,
): SparseSeries {
  series.forEach((coefficient, exponent) => {
    const shifted = degrees.add(exponent, shift);
    const before = total.get(shifted) ?? 0n;
    const value = sign > 0 ? before + coefficient : before - coefficient;
    if (value === 0n) total.delete(shifted);
    else total.set(shifted, value);
  });
  return total;
}

export function powersDivide(divisor: Powers, multiple: Powers): boolean {
  for (let i = 0, j = 0; i < divisor.length; i += 2) {
    while (j < multiple.length && multiple[j] < divisor[i]) j += 2;
    if (j === multiple.length || multiple[j] > divisor[i] || multiple[j + 1] < divisor[i + 1]) return false;
  }
  return true;
}

function exponentIn(monomial: Powers, variable: number): number {
  for (let i = 0; i < monomial.length; i += 2) if (monomial[i] === variable) return monomial[i + 1];
  return 0;
}

/** The minimal generators of I : x^e, from those of I. */
function quotientByPower(generators: readonly Powers[], variable: number, exponent: number): Powers[] {
  // Only a generator that loses the variable altogether can come to divide another.
  const freed: Powers[] = [];
  const lowered = generators.map((monomial) => {
    const own = exponentIn(monomial, variable);
    if (own === 0) return monomial;
    const rest: number[] = [];
    for (let i = 0; i < monomial.length; i += 2) {
      if (monomial[i] !== variable) rest.push(monomial[i], monomial[i + 1]);
      else if (own > exponent) rest.push(variable, own - exponent);
    }
    if (own <= exponent) freed.push(rest);
    return rest;
  });
  return lowered.filter(
    (monomial) => !freed.some((other) => other !== monomial && powersDivide(other, monomial)),
  );
}

/** For each variable, the number of generators that it divides. */
function usesOf(generators: readonly Powers[], variableCount: number): number[] {
  const uses = new Array<number>(variableCount).fill(0);
  for (const monomial of generators) for (let i = 0; i < monomial.length; i += 2) uses[monomial[i]]++;
  return uses;
}

/**
 * The numerator of the Hilbert series modulo minimal monomial generators, by Bigatti's recursion
 * N(I) = N(I + q) + t^deg(q) N(I : q), for a power q of a much-used variable.
 */
export function monomialNumerator(
  context: Context,
  generators: readonly Powers[],
  degrees: DegreeArithmetic,
): SparseSeries {
  const uses = usesOf(generators, degrees.variableCount);
  context.spend(2 + (generators.length * uses.length) / 32);
  // A generator that shares no variable with another contributes a factor of its own.
  const alone: Powers[] = [];
  const entangled: Powers[] = [];
  for (const monomial of generators) {
    let i = 0;
    while (i < monomial.length && uses[monomial[i]] === 1) i += 2;
    (i < monomial.length ? entangled : alone).push(monomial);
  }
  let series: SparseSeries;
  if (entangled.length === 0) series = new Map<number, bigint>().set(0, 1n);
  else {
    const variable = uses.indexOf(uses.reduce((a, b) => Math.max(a, b)));
    // The lower median is below the exponent of any pure power, so both branches are larger ideals.
    const exponents = entangled.map((monomial) => exponentIn(monomial, variable));
    const positive = exponents.filter((exponent) => exponent > 0).sort((a, b) => a - b);
    const pivot = positive[(positive.length - 1) >> 1];
    series = addShifted(
      monomialNumerator(
        context,
        [[variable, pivot], ...entangled.filter((_, i) => exponents[i] < pivot)],
        degrees,
      ),
      monomialNumerator(context, quotientByPower(entangled, variable, pivot), degrees),
      degrees.ofPower(variable, pivot),
      1,
      degrees,
    );
  }
  for (const monomial of alone) {
    context.spend(series.size / 4);
    series = addShifted(new Map(series), series, degreeOfPowers(monomial, degrees), -1, degrees);
  }
  return series;
}
