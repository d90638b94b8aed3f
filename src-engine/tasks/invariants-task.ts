import { checkAdditiveAction } from "../groups/action-checks";
import { AdditiveAction } from "../groups/additive-action";
import { exponentiate } from "../groups/derivation";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import { additiveInvariants } from "../invariants/additive";
import { additiveInvariantsAsPrinted } from "../invariants/van-den-essen";
import type { Polynomial } from "../polynomials/polynomial";
import { InputError } from "../runtime/errors";
import { answerOfChain, type ProofTexts } from "./chain-answer";
import { checkNames, checkOneForEach } from "./names";
import type { Problem } from "./problem";
import type { Answer } from "./result";
import { elementsOf, readAll, type Setting } from "./setting";

type Group = NonNullable<Problem["group"]>;

const SLICE_ARGUMENT =
  "The algebra A that the generators span contains all invariants once an invariant c is inverted, by a local slice, " +
  "and (A : c) = A.";
const PROOFS: ProofTexts = {
  colon: SLICE_ARGUMENT,
  "colon-modulo-prime":
    `${SLICE_ARGUMENT} This was shown modulo a prime, and holds in characteristic 0 because, in each degree, ` +
    "reduction can only lower the dimension of A and raise that of the invariants.",
};

/** The images of the variables in S[t], from an action or a derivation. */
function readOrbits(setting: Setting, group: Group): { orbitAlgebra: AffineAlgebra; images: Polynomial[] } {
  const { plain, takenNames } = setting;
  const { parameters = [], action, derivation } = group;
  for (const key of ["equations", "generators", "radical"] as const) {
    const value = group[key];
    if (value && Object.keys(value).length > 0)
      throw new InputError(`group.${key}`, "the additive group does not take this key");
  }
  checkNames("group.parameters", parameters, takenNames);
  if (action && derivation) throw new InputError("group", "give either an action or a derivation, not both");
  if (derivation) {
    checkOneForEach("group.derivation", derivation, plain.ring.variables);
    const series = exponentiate(plain, plain.reduceAll(readAll(plain.ring, "group.derivation", derivation)));
    const orbitAlgebra = plain.withVariables(["@t"]);
    const { ring } = orbitAlgebra;
    const images = series.map((terms) =>
      ring.sum(terms.map((term, k) => ring.adopt(term).times(ring.variable("@t", k)))),
    );
    return { orbitAlgebra, images };
  }
  if (!action) throw new InputError("group", "give an action, with its parameter, or a derivation");
  if (parameters.length !== 1)
    throw new InputError("group.parameters", "the additive group has exactly one parameter");
  checkOneForEach("group.action", action, plain.ring.variables);
  const orbitAlgebra = plain.withVariables(parameters);
  const images = orbitAlgebra.reduceAll(readAll(orbitAlgebra.ring, "group.action", action));
  checkAdditiveAction(new AdditiveAction(plain, orbitAlgebra, images));
  return { orbitAlgebra, images };
}

function readAdditiveAction(setting: Setting, group: Group): AdditiveAction {
  const { orbitAlgebra, images } = readOrbits(setting, group);
  // Each image contains its own variable, so it is homogeneous only in the degree of that variable.
  const algebra = setting.graded(images, orbitAlgebra.ring);
  const gradedOrbits = algebra.withVariables(orbitAlgebra.ring.variables.slice(-1));
  return new AdditiveAction(algebra, gradedOrbits, elementsOf(gradedOrbits, images));
}

export function invariantsTask(setting: Setting): Answer {
  const { group } = setting.problem;
  if (!group) throw new InputError("group", "this key is missing: invariants need a group");
  if (group.type !== "additive") {
    throw new InputError(
      "group.type",
      `this version computes invariants of the additive group only, not of type "${group.type}"`,
    );
  }
  const action = readAdditiveAction(setting, group);
  if (setting.isAsPrinted && action.algebra.ring.field.characteristic > 0) {
    throw new InputError(
      "compute.method",
      'this version has the printed method in characteristic 0 only; use "auto"',
    );
  }
  const route = setting.isAsPrinted ? additiveInvariantsAsPrinted : additiveInvariants;
  return answerOfChain(setting, action.algebra, PROOFS, (observe) => route(action, setting.bounds, observe));
}
