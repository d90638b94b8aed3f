import { groebnerBasis } from "../groebner/basis";
import { normalForms } from "../groebner/normal-form";
import type { Ideal } from "../ideals/operations";
import type { Monomial } from "../polynomials/monomials";
import { nonzero, type Polynomial } from "../polynomials/polynomial";
import { range } from "../runtime/lists";
import type { SearchTarget } from "./degree-search";
import type { Subalgebra } from "./subalgebra";

/**
 * (R : a^∞)_S as a kernel. It is the intersection of S with the R[1/u] for the generators u of a, and h lies
 * in R[1/u] when its normal form modulo the graph of that algebra has no term in the variables of S.
 */
export function saturationAsKernel(subalgebra: Subalgebra, ideal: Ideal): SearchTarget {
  const { algebra, graphRing, generators } = subalgebra;
  const { context } = algebra;
  const denominators = nonzero(ideal);
  const ring = graphRing.extended(["@z", "@which"], [1, 1]);
  const graph = ring.adoptAll(subalgebra.graphIdeal());
  const bases = denominators.map((u) =>
    groebnerBasis(context, ring, [...graph, ring.variable("@z").times(ring.adopt(u)).minus(ring.one)]),
  );
  const outerVariables = range(algebra.ring.variables.length);
  const isOuter = (monomial: Monomial): boolean =>
    outerVariables.some((i) => ring.table.exponent(monomial, i) > 0);
  const conditions = (monomials: readonly Monomial[]): Polynomial[] => {
    const terms = ring.adoptAll(monomials.map((monomial) => algebra.ring.term(monomial)));
    const obstructions = bases.map((basis, index) =>
      normalForms(context, basis, terms).map((form) =>
        form.filter(isOuter).times(ring.variable("@which", index)),
      ),
    );
    return terms.map((_, i) => ring.sum(obstructions.map((forms) => forms[i])));
  };
  return { identity: ["saturation", generators, ideal], exact: { algebra, conditions } };
}
