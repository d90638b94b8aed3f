import { monomialsUnder } from "../ideals/generic-fibre";
import type { Polynomial } from "../polynomials/polynomial";
import { range } from "../runtime/lists";
import type { Subalgebra } from "./subalgebra";

/**
 * Generators of S as an R-module, or undefined if it is not finite. It is finite exactly when a power of each
 * variable is a leading monomial of the graph, and then the monomials under the staircase generate it.
 */
export function moduleGenerators(subalgebra: Subalgebra): Polynomial[] | undefined {
  const { algebra, graphRing } = subalgebra;
  const { table } = graphRing;
  const { basis } = subalgebra.presentation();
  const isBounded = (variable: number): boolean =>
    basis.some(({ leadingMonomial }) =>
      table.vector(leadingMonomial).every((exponent, i) => i === variable || exponent === 0),
    );
  if (!range(algebra.ring.variables.length).every(isBounded)) return undefined;
  return monomialsUnder(algebra.context, graphRing, basis, algebra.ring.variables.length).map((monomial) =>
    algebra.ring.adopt(graphRing.term(monomial)),
  );
}
