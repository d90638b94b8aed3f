import { irreducibleFactors } from "../ideals/factorization";
import { genericBasis } from "../ideals/generic-fibre";
import { distinct, type Polynomial } from "../polynomials/polynomial";
import type { Subalgebra } from "./subalgebra";

/**
 * Generic freeness (Derksen and Kemper, Section 2.3): nonzero elements of R whose product f makes S_f a free
 * R_f-module with R_f as a summand. The basis of the graph is a Gröbner basis of S over Q(R), and becomes monic
 * once its leading coefficients are inverted; the standard monomials, 1 among them, are then a basis.
 */
export function freenessDenominators(subalgebra: Subalgebra): Polynomial[] {
  const { context, ring } = subalgebra.algebra;
  const { denominators } = genericBasis(subalgebra.presentation().basis, ring.variables.length);
  const factors = distinct(
    subalgebra.tagRing
      .adoptAll(denominators)
      .flatMap((denominator) => irreducibleFactors(context, denominator)),
  );
  return distinct(
    factors.map((factor) => subalgebra.evaluate(factor).normalized()).filter(({ isConstant }) => !isConstant),
  );
}
