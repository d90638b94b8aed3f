import { AffineAlgebra } from "../ideals/affine-algebra";
import { minimalGenerators } from "../ideals/operations";
import { Substitution } from "../ideals/substitution";
import { ONE } from "../polynomials/monomials";
import { nonzero, type Polynomial, sortedByDegree } from "../polynomials/polynomial";
import { printBriefly, printPolynomial } from "../polynomials/print";
import { Ring } from "../polynomials/ring";
import { entryOf, InputError } from "../runtime/errors";
import { withinDegree } from "../subalgebras/chain";
import { colon, colonAsPrinted } from "../subalgebras/colon";
import type { SearchTarget } from "../subalgebras/degree-search";
import { saturationAsKernel } from "../subalgebras/localization";
import { moduleGenerators } from "../subalgebras/module-generators";
import { saturateAsPrinted } from "../subalgebras/printed-saturation";
import { saturateFast } from "../subalgebras/saturation";
import { Subalgebra } from "../subalgebras/subalgebra";
import { answerOfChain, describeGenerators, type ProofTexts } from "./chain-answer";
import { freshNames } from "./names";
import type { Answer } from "./result";
import { elementsOf, type Setting } from "./setting";

const SATURATED =
  "The algebra A that the generators span satisfies (A : a) = A, so the colon chain has ended.";
const SATURATION_PROOFS: ProofTexts = { colon: SATURATED, "colon-modulo-prime": SATURATED };

/** The subalgebra on the generators exactly as given, with a way to write polynomials in their names. */
function namedSubalgebra(setting: Setting): {
  subalgebra: Subalgebra;
  common: Answer;
  inNames: (expression: Polynomial) => Polynomial;
} {
  const given = setting.read("subalgebra");
  const algebra = setting.graded(setting.plain.reduceAll(given));
  const subalgebra = new Subalgebra(algebra, elementsOf(algebra, given));
  const names = freshNames(given.length, setting.takenNames);
  const { tags, tagRing } = subalgebra;
  const named = new Ring(tagRing.field, {
    variables: names,
    weights: tags.map((tag) => tagRing.weights[tagRing.variables.indexOf(tag)]),
  });
  const naming = new Substitution(
    tagRing,
    new AffineAlgebra(setting.context, named, []),
    tagRing.variables.map((tag) => named.variable(names[tags.indexOf(tag)])),
  );
  return {
    subalgebra,
    common: {
      status: "complete",
      ...describeGenerators(algebra.ring.adoptAll(given)),
      names,
      proof: "Computed by a Gröbner basis of the graph of the generators, under an elimination order.",
      ...setting.describeGrading(algebra),
    },
    inNames: (expression) => naming.apply(expression),
  };
}

export function membershipTask(setting: Setting): Answer {
  const { subalgebra, common, inNames } = namedSubalgebra(setting);
  const elements = elementsOf(subalgebra.algebra, setting.read("elements"));
  setting.context.enter({ name: "Subalgebra membership" });
  const expressions = subalgebra
    .express(elements)
    .map((expression) => (expression ? printPolynomial(inNames(expression)) : null));
  return { ...common, expressions };
}

export function relationsTask(setting: Setting): Answer {
  const { context } = setting;
  const { subalgebra, common, inNames } = namedSubalgebra(setting);
  context.enter({ name: "Relations" });
  const relations = minimalGenerators(context, subalgebra.tagRing, subalgebra.presentation().relations());
  return {
    ...common,
    relations: relations.map((relation) => printPolynomial(inNames(relation).normalized())),
  };
}

/** R and the nonzero generators of a, once it is checked that they lie in R. */
function subalgebraWithIdeal(setting: Setting): { subalgebra: Subalgebra; ideal: Polynomial[] } {
  const { plain, context } = setting;
  // Constant terms do not change the algebra, and would only hide a grading.
  const generators = nonzero(
    plain.reduceAll(setting.read("subalgebra")).map((f) => f.filter((monomial) => monomial !== ONE)),
  );
  const given = plain.reduceAll(setting.read("ideal"));
  const algebra = setting.graded([...generators, ...given]);
  const subalgebra = new Subalgebra(algebra, elementsOf(algebra, generators));
  const ideal = elementsOf(algebra, given);
  context.enter({ name: "Checking the input" });
  const isGenerator = (element: Polynomial): boolean =>
    subalgebra.generators.some((generator) => generator.monic().minus(element.monic()).isZero);
  const doubtful = ideal.filter((element) => !element.isConstant && !isGenerator(element));
  const stray = doubtful.length > 0 ? subalgebra.express(doubtful).indexOf(undefined) : -1;
  if (stray >= 0) {
    throw new InputError(
      entryOf("compute.ideal", ideal.indexOf(doubtful[stray])),
      `${printBriefly(doubtful[stray])} does not lie in the subalgebra`,
    );
  }
  return { subalgebra, ideal: nonzero(ideal) };
}

export function colonTask(setting: Setting): Answer {
  const { subalgebra, ideal } = subalgebraWithIdeal(setting);
  const { algebra } = subalgebra;
  const { maxDegree } = setting.bounds;
  setting.context.enter({ name: "Colon" });
  const found =
    ideal.length === 0
      ? moduleGenerators(subalgebra)
      : [algebra.ring.one, ...(setting.isAsPrinted ? colonAsPrinted : colon)(subalgebra, ideal)];
  if (!found) {
    throw new InputError(
      "compute.ideal",
      "the ideal is zero, so the colon is the whole coordinate ring, which is not a finite module over the subalgebra",
    );
  }
  const generators = withinDegree(sortedByDegree(found), maxDegree).map((generator) =>
    generator.normalized(),
  );
  const common = { ...describeGenerators(generators), ...setting.describeGrading(algebra) };
  if (generators.length < found.length) {
    return {
      status: "partial",
      ...common,
      whole_through_degree: algebra.grading.isGraded ? maxDegree : undefined,
    };
  }
  return {
    status: "complete",
    ...common,
    proof: "For a nonzero u in a, u (R : a) = (uR : a) ∩ uS; this was computed by Gröbner bases.",
  };
}

export function saturationTask(setting: Setting): Answer {
  const { subalgebra, ideal } = subalgebraWithIdeal(setting);
  const { algebra, generators } = subalgebra;
  const { bounds } = setting;
  const searchTarget = (): SearchTarget => saturationAsKernel(subalgebra, ideal);
  const form =
    ideal.length > 0 ? { generators, ideals: [ideal] } : { generators: allOf(algebra), ideals: [] };
  return answerOfChain(setting, algebra, SATURATION_PROOFS, (observe) =>
    setting.isAsPrinted && ideal.length > 0
      ? saturateAsPrinted(algebra, generators, ideal, searchTarget, bounds, observe)
      : saturateFast(
          {
            algebra,
            identity: ["saturation", generators, ideal],
            colonForm: () => form,
            searchTarget,
            searchIsCheap: false,
          },
          bounds,
          observe,
        ),
  );
}

/** The saturation by the zero ideal is all of S. */
function allOf(algebra: AffineAlgebra): Polynomial[] {
  return algebra.reduceAll(algebra.ring.generators());
}
