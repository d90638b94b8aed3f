import { colonFormAsPrinted } from "../invariants/printed-unipotent";
import { invariantRing } from "../invariants/unipotent";
import { printPolynomial } from "../polynomials/print";
import { productIdeal } from "../subalgebras/chain";
import { minimize } from "../subalgebras/minimize";
import type { SaturationProblem } from "../subalgebras/saturation";
import { answerOfSaturation, describeGenerators, type ProofTexts } from "./chain-answer";
import { readUnipotentAction } from "./read-group";
import type { Answer } from "./result";
import type { Setting } from "./setting";

const SLICE_ARGUMENT =
  "The algebra A that the generators span contains all invariants once an invariant c is inverted, by local slices, and (A : c) = A.";
const PROOFS: ProofTexts = {
  colon: SLICE_ARGUMENT,
  "colon-modulo-prime":
    `${SLICE_ARGUMENT} This was shown modulo a prime, and holds in characteristic 0 because, in each degree, ` +
    "reduction can only lower the dimension of A and raise that of the invariants.",
};

/** The invariant ring of the problem's group, with the colon form that the chosen method gives. */
export function readInvariantRing(setting: Setting): SaturationProblem {
  const action = readUnipotentAction(setting);
  setting.context.enter({ name: "Local slices" });
  const ring = invariantRing(action);
  if (ring.chain.join() !== action.parameters.join()) {
    setting.notes.push(`The parameters were reordered to follow a normal chain: ${ring.chain.join(", ")}.`);
  }
  if (!setting.isAsPrinted) return ring;
  if (action.algebra.ring.field.characteristic > 0) {
    setting.notes.push(
      "Local slices were found by division, in place of the printed resultants and integral closure.",
    );
  }
  const form = colonFormAsPrinted(action);
  return { ...ring, colonForm: () => form };
}

export function invariantsTask(setting: Setting): Answer {
  return answerOfSaturation(setting, readInvariantRing(setting), PROOFS);
}

export function colonFormTask(setting: Setting): Answer {
  const ring = readInvariantRing(setting);
  const { algebra } = ring;
  const form = ring.colonForm();
  return {
    status: "complete",
    ...describeGenerators(minimize(algebra, form.generators)),
    ideal: productIdeal(algebra, form.ideals).map(printPolynomial),
    proof: "Each step of the normal chain has a local slice once an invariant is inverted.",
    ...setting.describeGrading(algebra),
  };
}
