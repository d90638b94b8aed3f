import { ModularMatrix } from "../arithmetic/modular-matrix";
import type { PrimeField } from "../arithmetic/prime-field";
import type { SparseRow } from "../arithmetic/sparse-row";
import { codecOf } from "../polynomials/codec";
import type { Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import { rowsAsPolynomials } from "../polynomials/span";
import type { Context, Operation } from "../runtime/context";
import { Agenda, type BasisOptions } from "./agenda";
import type { MacaulayMatrix } from "./macaulay-matrix";
import { interreduce } from "./normal-form";

const F4: Operation = { name: "f4", revision: 1 };

/**
 * Faugère's F4 over GF(p), taking pairs by degree. Each matrix is a part in the journal; a resumed run
 * reads the new elements of each, and so rebuilds its pairs.
 */
export function f4(
  context: Context,
  ring: Ring,
  generators: readonly Polynomial[],
  options: BasisOptions,
): Polynomial[] {
  const codec = codecOf(ring);
  return context.step(F4, codec, [generators, options], () => {
    const agenda = new Agenda(
      context,
      ring,
      `Gröbner basis over ${ring.field.description}`,
      generators,
      options,
    );
    let matrixNumber = 0;
    while (!agenda.isDone) {
      const found = agenda
        .takeLowestDegree()
        .flatMap((batch) =>
          context.part(matrixNumber++, codec, () => newElements(context, ring, agenda.matrixOf(batch))),
        );
      if (found.some((element) => element.isConstant)) return [ring.one];
      agenda.extendBasis(found);
    }
    return interreduce(context, ring, agenda.basis);
  });
}

export function newElements(
  context: Context,
  ring: Ring,
  { monomials, pivots, rows }: MacaulayMatrix,
): Polynomial[] {
  const matrix = new ModularMatrix(
    context,
    ring.field as PrimeField,
    monomials.length,
    pivots as SparseRow<number>[],
  );
  return rowsAsPolynomials(ring, monomials, matrix.echelon(rows as SparseRow<number>[]));
}
