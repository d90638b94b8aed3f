import { groebnerBasis } from "../groebner/basis";
import { generatingSubset } from "../groebner/generating-subset";
import { normalForms } from "../groebner/normal-form";
import { Divisor } from "../ideals/division";
import { type Ideal, intersect, minimalGenerators, quotient, saturate } from "../ideals/operations";
import { Substitution } from "../ideals/substitution";
import { codecOf } from "../polynomials/codec";
import { nonzero, type Polynomial, sortedByDegree } from "../polynomials/polynomial";
import type { Operation } from "../runtime/context";
import { ascendingGroups } from "../runtime/lists";
import type { Presentation, Subalgebra } from "./subalgebra";

// Throughout, the ideal a of R is nonzero and given by elements of S that lie in R.

const PRINTED_COLON: Operation = { name: "colon-as-printed", revision: 1 };
const COLON: Operation = { name: "colon", revision: 1 };
const SUBDUCED_COLON: Operation = { name: "subduced-colon", revision: 1 };

/**
 * A quick way to see that (R : c)_S = R, from the generators of R and the Gröbner basis of their relations
 * modulo cS. False says nothing.
 */
export type ClosureTest = (
  generators: readonly Polynomial[],
  denominator: Polynomial,
  relations: readonly Polynomial[],
) => boolean;

function inTags(presentation: Presentation, ideal: Ideal): Polynomial[] {
  return presentation.express(ideal).map((expression) => {
    if (!expression) throw new Error("The ideal of a colon lies outside its subalgebra");
    return expression;
  });
}

function colonStep(
  operation: Operation,
  subalgebra: Subalgebra,
  inputs: unknown,
  compute: () => Polynomial[],
): Polynomial[] {
  const { algebra, generators } = subalgebra;
  return algebra.context.step(
    operation,
    codecOf(algebra.ring),
    [algebra.identity, generators, inputs],
    compute,
  );
}

/** Derksen and Kemper, Algorithm 2.6: elements outside R that, with 1, generate (R : a)_S over R. */
export function colonAsPrinted(subalgebra: Subalgebra, ideal: Ideal): Polynomial[] {
  return colonStep(PRINTED_COLON, subalgebra, ideal, () => {
    const { algebra, tagRing } = subalgebra;
    const { context } = algebra;
    // Step 1: the relations J.
    const presentation = subalgebra.presentation();
    const relations = presentation.relations();
    // Step 2: an element u of the ideal, outside J.
    const idealInTags = nonzero(inTags(presentation, ideal));
    const [u] = idealInTags;
    const divisor = new Divisor(algebra, subalgebra.evaluate(u));
    // Step 3: c = (J + (u)) : d.
    const conducted = quotient(context, tagRing, [...relations, u], idealInTags);
    // Step 4: the preimage of uS.
    const divisible = subalgebra.presentation([divisor.element]).relations();
    // Step 5: q, their intersection.
    const numerators = intersect(context, tagRing, divisible, conducted);
    // Steps 6 and 7: drop what lies in p = J + (u).
    const forms = normalForms(context, groebnerBasis(context, tagRing, [...relations, u]), numerators);
    const kept = numerators.filter((_, i) => !forms[i].isZero);
    // Step 8: divide by u.
    return divisor.exactQuotients(kept.map((numerator) => subalgebra.evaluate(numerator)));
  });
}

/**
 * Elements outside R that, with 1, generate (R : a)_S over R; minimally, if all is graded. It divides by an
 * element u of least degree, and needs no ideal quotient for u itself. With `reach` "power" the module is
 * instead the larger {h : uh and some a^k h lie in R}, which is still inside (R : a^∞)_S.
 */
export function colon(subalgebra: Subalgebra, ideal: Ideal, reach: "once" | "power" = "once"): Polynomial[] {
  return colonStep(COLON, subalgebra, [ideal, reach], () => {
    const { algebra, tagRing } = subalgebra;
    const { context } = algebra;
    const elements = sortedByDegree(ideal);
    const divisor = new Divisor(algebra, elements[0]);
    const presentation = subalgebra.presentation();
    const [u, ...others] = inTags(presentation, elements);
    const trivial = [...presentation.relations(), u];
    let numerators = subalgebra.presentation([divisor.element]).relations();
    if (others.length > 0) {
      const conducted = (reach === "once" ? quotient : saturate)(context, tagRing, trivial, others);
      numerators = intersect(context, tagRing, numerators, conducted);
    }
    const kept = minimalGenerators(context, tagRing, numerators, trivial);
    return divisor.exactQuotients(kept.map((numerator) => subalgebra.evaluate(numerator)));
  });
}

/**
 * For graded R and c in R of positive degree: elements of (R : c^∞)_S outside R that, with R, generate an
 * algebra containing (R : c)_S. So there are none exactly when R is saturated.
 *
 * It needs only the Gröbner basis modulo c. The relations v of R modulo cS give the generators h = v(f)/c
 * of the colon. If h agrees with an element e of R modulo cS, it can be traded for (h - e)/c, of lower
 * degree; if it agrees with none, it is outside R.
 */
export function subducedColon(
  subalgebra: Subalgebra,
  denominator: Polynomial,
  isClosed?: ClosureTest,
): Polynomial[] {
  return colonStep(SUBDUCED_COLON, subalgebra, [denominator, isClosed !== undefined], () => {
    const { algebra, tagRing } = subalgebra;
    const { context } = algebra;
    const divisor = new Divisor(algebra, denominator);
    const fibre = subalgebra.presentation([denominator]);
    if (isClosed?.(subalgebra.tagValues, denominator, fibre.relations())) return [];
    const subduce = (evaluator: Substitution, multiples: readonly Polynomial[]): Polynomial[] => {
      const quotients = nonzero(divisor.exactQuotients(multiples));
      if (quotients.length === 0) return [];
      const expressions = fibre.express(quotients);
      const rests = expressions.flatMap((expression, i) =>
        expression ? [quotients[i].minus(evaluator.apply(expression))] : [],
      );
      return [...quotients.filter((_, i) => !expressions[i]), ...subduce(evaluator, rests)];
    };
    const relations = generatingSubset(context, tagRing, fibre.relations());
    return ascendingGroups(relations, ({ degree }) => degree).flatMap(([degree, group]) =>
      context.part(degree, codecOf(algebra.ring), () => {
        // Products remembered from an earlier part would make this one cheaper than in a resumed run.
        const evaluator = new Substitution(tagRing, algebra, subalgebra.tagValues);
        return subduce(
          evaluator,
          group.map((relation) => evaluator.apply(relation.normalized())),
        );
      }),
    );
  });
}
