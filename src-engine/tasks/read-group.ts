import { checkAction } from "../groups/action-checks";
import { exponentiate } from "../groups/derivation";
import { UnipotentAction } from "../groups/unipotent-action";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import type { Polynomial } from "../polynomials/polynomial";
import { InputError } from "../runtime/errors";
import { checkedGroupType } from "./group-keys";
import { checkNames, checkOneForEach } from "./names";
import type { Problem } from "./problem";
import { elementsOf, readAll, type Setting } from "./setting";

type Group = NonNullable<Problem["group"]>;

/** The images of the variables in S[t], from an action or a derivation. */
function readOrbits(setting: Setting, group: Group): { orbitAlgebra: AffineAlgebra; images: Polynomial[] } {
  const { plain, takenNames } = setting;
  const type = checkedGroupType(group);
  const { parameters = [], action, derivation } = group;
  checkNames("group.parameters", parameters, takenNames);
  if (derivation) {
    checkOneForEach("group.derivation", derivation, plain.ring.variables);
    const series = exponentiate(plain, plain.reduceAll(readAll(plain.ring, "group.derivation", derivation)));
    const orbitAlgebra = plain.withVariables(["@parameter"]);
    const { ring } = orbitAlgebra;
    const images = series.map((terms) =>
      ring.sum(terms.map((term, k) => ring.adopt(term).times(ring.variable("@parameter", k)))),
    );
    return { orbitAlgebra, images };
  }
  if (!action)
    throw new InputError(
      "group",
      `give an action with its parameters${type === "additive" ? ", or a derivation" : ""}`,
    );
  if (type === "additive" && parameters.length !== 1)
    throw new InputError("group.parameters", "the additive group has exactly one parameter");
  if (parameters.length === 0)
    throw new InputError("group.parameters", "there must be at least one parameter");
  checkOneForEach("group.action", action, plain.ring.variables);
  const orbitAlgebra = plain.withVariables(parameters);
  const images = orbitAlgebra.reduceAll(readAll(orbitAlgebra.ring, "group.action", action));
  checkAction(new UnipotentAction(plain, orbitAlgebra, images));
  return { orbitAlgebra, images };
}

/** The action of an additive or unipotent group, checked, on S with its finest grading. */
export function readUnipotentAction(setting: Setting): UnipotentAction {
  const { group } = setting.problem;
  if (!group) throw new InputError("group", "this key is missing: the task needs a group");
  const { orbitAlgebra, images } = readOrbits(setting, group);
  setting.requireDomain();
  // Each image contains its own variable, so it is homogeneous only in the degree of that variable.
  const algebra = setting.graded(images, orbitAlgebra.ring);
  const gradedOrbits = algebra.withVariables(
    orbitAlgebra.ring.variables.slice(algebra.ring.variables.length),
  );
  return new UnipotentAction(algebra, gradedOrbits, elementsOf(gradedOrbits, images));
}
