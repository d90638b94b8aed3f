import { Substitution } from "../ideals/substitution";
import type { Polynomial } from "../polynomials/polynomial";
import { printBriefly } from "../polynomials/print";
import { entryOf, InputError } from "../runtime/errors";
import type { AdditiveAction } from "./additive-action";

const PLACE = "group.action";
const CHECKING_EFFORT = 3e7;

/** Refuses images that do not define an action of the additive group on the variety. */
export function checkAdditiveAction(action: AdditiveAction): void {
  const finished = action.algebra.context.within(CHECKING_EFFORT, () => {
    checkIdentity(action);
    checkStability(action);
    checkGroupLaw(action);
    return true;
  });
  if (!finished) throw new InputError(PLACE, "the action is too large for its group law to be checked");
}

function parameterName({ orbitAlgebra }: AdditiveAction): string {
  return orbitAlgebra.ring.variables[orbitAlgebra.ring.variables.length - 1];
}

function checkIdentity(action: AdditiveAction): void {
  const { algebra, images } = action;
  algebra.reduceAll(algebra.ring.generators()).forEach((variable, i) => {
    const atZero = action.coefficient(images[i], 0);
    if (atZero.minus(variable).isZero) return;
    throw new InputError(
      entryOf(PLACE, i),
      `this is not an action: at ${parameterName(action)} = 0 the image of ${algebra.ring.variables[i]} must be ` +
        `${algebra.ring.variables[i]} itself, but it is ${printBriefly(atZero)}`,
    );
  });
}

function checkStability(action: AdditiveAction): void {
  for (const equation of action.algebra.equations) {
    const image = action.orbit(equation);
    if (image.isZero) continue;
    throw new InputError(
      PLACE,
      `the action does not preserve the variety: ${printBriefly(equation)} vanishes on it, ` +
        `but its image, which there equals ${printBriefly(image)}, does not`,
    );
  }
}

/** g(t + t', x) = g(t', g(t, x)), as an identity of polynomials: GF(p)-points alone would not show it. */
function checkGroupLaw(action: AdditiveAction): void {
  const { algebra, orbitAlgebra, images } = action;
  const first = parameterName(action);
  const second = `${first}'`;
  const twice = orbitAlgebra.withVariables([second]);
  const { ring } = twice;
  const substitution = (variables: Polynomial[], parameter: Polynomial): Substitution =>
    new Substitution(orbitAlgebra.ring, twice, [...variables, parameter]);
  const bySum = substitution(
    ring.adoptAll(algebra.ring.generators()),
    ring.variable(first).plus(ring.variable(second)),
  );
  const inTurn = substitution(ring.adoptAll(images), ring.variable(second));
  images.forEach((image, i) => {
    const gap = bySum.apply(image).minus(inTurn.apply(image));
    if (gap.isZero) return;
    throw new InputError(
      entryOf(PLACE, i),
      `this is not an action of the additive group: on ${algebra.ring.variables[i]}, acting by ${first} + ${second} ` +
        `differs from acting by ${first} and then by ${second}, by ${printBriefly(gap)}`,
    );
  });
}
