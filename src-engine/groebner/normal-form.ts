import { remainders } from "../arithmetic/linear-algebra";
import { nonzero, Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import { rowsAsPolynomials } from "../polynomials/span";
import type { Context } from "../runtime/context";
import { itself, type MacaulayMatrix, macaulayMatrix } from "./macaulay-matrix";
import { Reducers } from "./reducers";

export function reduceMatrix(
  context: Context,
  ring: Ring,
  { monomials, pivots, rows }: MacaulayMatrix,
): Polynomial[] {
  const reduced =
    pivots.length === 0 ? rows : remainders(context, ring.field, monomials.length, pivots, rows);
  return rowsAsPolynomials(ring, monomials, reduced);
}

/** Remainders modulo monic polynomials, all in one matrix. Modulo a Gröbner basis they are unique. */
export function normalForms(
  context: Context,
  basis: readonly Polynomial[],
  polynomials: readonly Polynomial[],
): Polynomial[] {
  if (basis.length === 0) return [...polynomials];
  const [{ ring }] = basis;
  const reducers = new Reducers(ring.table, basis);
  const matrix = macaulayMatrix(context, ring.table, reducers, nonzero(polynomials).map(itself));
  const reduced = reduceMatrix(context, ring, matrix);
  let next = 0;
  return polynomials.map((polynomial) => (polynomial.isZero ? polynomial : reduced[next++]));
}

/** The reduced Gröbner basis, by ascending leading monomial, from any monic Gröbner basis. */
export function interreduce(context: Context, ring: Ring, basis: readonly Polynomial[]): Polynomial[] {
  const { table } = ring;
  const minimal: Polynomial[] = [];
  for (const element of [...basis].sort((a, b) => table.compare(a.leadingMonomial, b.leadingMonomial))) {
    if (!minimal.some((kept) => table.divides(kept.leadingMonomial, element.leadingMonomial)))
      minimal.push(element);
  }
  const tails = minimal.map(
    ({ monomials, coefficients }) => new Polynomial(ring, monomials.subarray(1), coefficients.slice(1)),
  );
  return normalForms(context, minimal, tails).map((tail, i) => {
    const monomials = new Int32Array(tail.length + 1);
    monomials[0] = minimal[i].leadingMonomial;
    monomials.set(tail.monomials, 1);
    return new Polynomial(ring, monomials, [ring.field.one].concat(tail.coefficients));
  });
}
