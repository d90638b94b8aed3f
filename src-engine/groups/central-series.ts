import type { AffineAlgebra } from "../ideals/affine-algebra";
import { Substitution } from "../ideals/substitution";
import type { Polynomial } from "../polynomials/polynomial";
import { printBriefly } from "../polynomials/print";
import { InputError } from "../runtime/errors";
import type { AdditiveAction } from "./additive-action";

/** S[s, t], in which two axes act one after the other. */
export class Composition {
  private readonly twice: AffineAlgebra;

  constructor(
    private readonly algebra: AffineAlgebra,
    private readonly names: readonly [string, string],
  ) {
    this.twice = algebra.withVariables(names);
  }

  /** f(g(s + t, x)) - f(g(s, g(t, x))), as polynomials: the points over GF(p) alone would not show a fault. */
  groupLawDefect(axis: AdditiveAction, element: Polynomial): Polynomial {
    const [s, t] = this.parameters;
    return this.at(axis, s.plus(t))
      .apply(axis.orbit(element))
      .minus(this.inTurn(axis, s, axis, t, element));
  }

  commute(first: AdditiveAction, second: AdditiveAction, element: Polynomial): boolean {
    const [s, t] = this.parameters;
    return this.inTurn(first, s, second, t, element).minus(this.inTurn(second, t, first, s, element)).isZero;
  }

  private get parameters(): Polynomial[] {
    return this.names.map((name) => this.twice.ring.variable(name));
  }

  private at(
    axis: AdditiveAction,
    parameter: Polynomial,
    point: Polynomial[] = this.twice.ring.adoptAll(this.algebra.ring.generators()),
  ): Substitution {
    return new Substitution(axis.orbitAlgebra.ring, this.twice, [...point, parameter]);
  }

  private inTurn(
    outer: AdditiveAction,
    s: Polynomial,
    inner: AdditiveAction,
    t: Polynomial,
    element: Polynomial,
  ): Polynomial {
    const byInner = this.at(inner, t);
    return this.at(
      outer,
      s,
      inner.images.map((image) => byInner.apply(image)),
    ).apply(outer.orbit(element));
  }
}

export function noNormalChain(reason: string): InputError {
  return new InputError(
    "group.parameters",
    `in no order do the parameters follow a normal chain of a unipotent group: ${reason}`,
  );
}

/**
 * The next axis of the chain: the first that acts on the algebra of the generators as the additive group and
 * commutes there with all the others, which therefore preserve its invariants. A normal chain of a unipotent group
 * is central, so one exists if the parameters follow such a chain in any order.
 */
export function centralAxis(
  axes: readonly AdditiveAction[],
  generators: readonly Polynomial[],
): AdditiveAction {
  const composition = new Composition(axes[0].algebra, ["@s", "@t"]);
  const obstacles: string[] = [];
  for (const axis of axes) {
    const stray = generators.find((generator) => !composition.groupLawDefect(axis, generator).isZero);
    const rival =
      !stray &&
      axes.find(
        (other) =>
          other !== axis && !generators.every((generator) => composition.commute(axis, other, generator)),
      );
    if (stray) obstacles.push(`${axis.parameterName} does not act additively on ${printBriefly(stray)}`);
    else if (rival) obstacles.push(`${axis.parameterName} does not commute with ${rival.parameterName}`);
    else return axis;
  }
  throw noNormalChain(`none can come next, since ${obstacles.slice(0, 4).join(", and ")}`);
}
