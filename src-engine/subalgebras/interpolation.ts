import { AffineAlgebra, quotientAlgebra } from "../ideals/affine-algebra";
import { dimension } from "../ideals/operations";
import { Substitution } from "../ideals/substitution";
import type { Polynomial } from "../polynomials/polynomial";
import { kernelOnMonomials } from "../polynomials/span";
import { range } from "../runtime/lists";
import { samplesOf } from "./modular-samples";
import { isEvidentlyDomain } from "./parameters";
import { StandardMonomials } from "./standard-monomials";
import type { Subalgebra } from "./subalgebra";

/**
 * The Gröbner basis of the relations of homogeneous polynomials, one degree at a time. Values at points show which
 * degrees have a relation, and only there are products expanded. It ends once the relations form a prime ideal whose
 * dimension the Jacobian reaches, which it may never see.
 */
export function relationsByInterpolation(subalgebra: Subalgebra): Polynomial[] {
  const { algebra, tagRing, tagValues } = subalgebra;
  const { context, ring } = algebra;
  const samples = samplesOf(ring).next().value;
  const size = samples.jacobianRank(context, tagValues);
  const evaluation = new Substitution(tagRing, algebra, tagValues);
  let spectrum = new AffineAlgebra(context, tagRing, [], { isGraded: true, lattice: [] });
  let standard = new StandardMonomials(spectrum);
  for (let degree = 1, isNew = true; ; degree++) {
    if (
      isNew &&
      dimension(context, tagRing, spectrum.equations) === size &&
      isEvidentlyDomain(spectrum, degree)
    )
      return [...spectrum.equations];
    const monomials = standard.piece([degree]).monomials();
    context.spend(100 + 10 * monomials.length);
    const products = monomials.map((monomial) =>
      tagValues.flatMap((value, i) => range(tagRing.table.exponent(monomial, i)).map(() => value)),
    );
    const suspects = new Set(
      samples.relations(context, products, products.length).flatMap(({ columns }) => [...columns]),
    );
    const involved = monomials.filter((_, i) => suspects.has(i));
    const found = kernelOnMonomials(
      context,
      tagRing,
      involved,
      involved.map((monomial) => evaluation.valueOf(monomial)),
    );
    isNew = found.length > 0;
    if (!isNew) continue;
    spectrum = new AffineAlgebra(
      context,
      tagRing,
      quotientAlgebra(spectrum, found).equations,
      spectrum.grading,
    );
    standard = new StandardMonomials(spectrum);
  }
}
