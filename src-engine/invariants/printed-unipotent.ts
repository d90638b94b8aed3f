import type { AdditiveAction } from "../groups/additive-action";
import { centralAxis } from "../groups/central-series";
import type { UnipotentAction } from "../groups/unipotent-action";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import { Divisor } from "../ideals/division";
import { eliminate, type Ideal, minimalGenerators } from "../ideals/operations";
import { distinct, nonzero, type Polynomial } from "../polynomials/polynomial";
import type { ColonForm } from "../subalgebras/chain";
import { minimize } from "../subalgebras/minimize";
import { Subalgebra } from "../subalgebras/subalgebra";
import { localSlice } from "./local-slice";
import { fixedVector } from "./unipotent-colon-form";
import { vanDenEssenSlice } from "./van-den-essen";

/** T and d with S^N = (T : d^∞)_S, by the recursion of Derksen and Kemper, Section 3.2. */
export function colonFormAsPrinted(action: UnipotentAction): ColonForm {
  const { algebra } = action;
  const { generators, ideal } = descend(action, action.axes, algebra.reduceAll(algebra.ring.generators()));
  return { generators, ideals: [ideal] };
}

/** The algorithm for the quotient of N that the axes span, on the subalgebra of S that the elements generate. */
function descend(
  action: UnipotentAction,
  axes: readonly AdditiveAction[],
  elements: readonly Polynomial[],
): { generators: Polynomial[]; ideal: Ideal } {
  const { algebra } = action;
  // Step 1: the trivial group.
  if (axes.length === 0) return { generators: minimize(algebra, elements), ideal: [algebra.ring.one] };
  // Step 2: the invariants of N_1 as (R : a^∞).
  const axis = centralAxis(axes, elements);
  const rest = axes.filter((other) => other !== axis);
  const slice = (algebra.ring.field.characteristic === 0 ? vanDenEssenSlice : localSlice)(axis, elements);
  if (!slice) return descend(action, rest, elements);
  const divisor = new Divisor(algebra, slice.denominator);
  // A quotient by the denominator lies in S, but need not lie in a proper subalgebra.
  const cleared =
    axes.length === action.axes.length
      ? slice.generators.map((generator) => divisor.divideOut(generator))
      : slice.generators;
  // Steps 3 and 4: R' and a', spanned by the translates.
  const stableIdeal = action.stableSpan([slice.denominator]);
  const stable = minimize(algebra, [
    ...stableIdeal,
    ...nonzero(cleared).flatMap((generator) => action.stableSpan([generator])),
  ]);
  // Step 5: T and c, for N/N_1 acting on R'.
  const inner = descend(action, rest, stable);
  // Step 6: an invariant in a'.
  const generators = minimize(algebra, [
    ...inner.generators,
    fixedVector(action, rest, slice.denominator).vector,
  ]);
  // Step 7: d = c (a' ∩ T).
  const contracted = rest.length === 0 ? stableIdeal : contract(algebra, stable, stableIdeal, generators);
  return {
    generators,
    ideal: distinct(inner.ideal.flatMap((c) => contracted.map((a) => algebra.multiply(c, a).normalized()))),
  };
}

/** The intersection of an ideal of the algebra of `outer` with its subalgebra on `inner`. */
function contract(
  algebra: AffineAlgebra,
  outer: readonly Polynomial[],
  ideal: Ideal,
  inner: readonly Polynomial[],
): Polynomial[] {
  const { context } = algebra;
  const both = new Subalgebra(algebra, [...inner, ...outer]);
  const inInner = (preimage: Ideal): Polynomial[] =>
    eliminate(context, both.tagRing, preimage, both.tags.slice(inner.length));
  const relations = both.presentation().relations();
  const contracted = inInner([...relations, ...both.expressMembers(ideal)]);
  return minimalGenerators(context, both.tagRing, contracted, inInner(relations)).map((element) =>
    both.evaluate(element),
  );
}
