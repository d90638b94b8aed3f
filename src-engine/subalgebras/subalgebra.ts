import { groebnerBasis } from "../groebner/basis";
import { normalForms } from "../groebner/normal-form";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import { freeOfFirst, type Ideal } from "../ideals/operations";
import { Substitution } from "../ideals/substitution";
import type { Polynomial } from "../polynomials/polynomial";
import { Ring } from "../polynomials/ring";
import { maximum, range, sum } from "../runtime/lists";

const EXPONENTS_PER_WORK_UNIT = 8;

/** S may itself be an algebra on tags. */
function freshTags({ variables }: Ring, count: number): string[] {
  let stem = "@y";
  while (variables.some((name) => name.startsWith(stem))) stem += "y";
  return range(count).map((i) => `${stem}${i + 1}`);
}

/** R = K[f_1, ..., f_r] in S, with a variable y_i, its tag, for each generator. */
export class Subalgebra {
  readonly tagRing: Ring;
  /** The generator for each variable of the tag ring, which has them in another order. */
  readonly tagValues: readonly Polynomial[];
  /** K[x, y], under an order that eliminates the x. */
  readonly graphRing: Ring;
  private readonly evaluation: Substitution;

  constructor(
    readonly algebra: AffineAlgebra,
    readonly generators: readonly Polynomial[],
    /** The tag of each generator. */
    readonly tags: readonly string[] = freshTags(algebra.ring, generators.length),
  ) {
    // With the tags of high degree as the largest variables, Gröbner bases of relations are far smaller.
    const degrees = generators.map((generator) => Math.max(1, generator.degree));
    const descending = range(generators.length).sort(
      (a, b) => degrees[b] - degrees[a] || generators[b].length - generators[a].length || b - a,
    );
    const variables = descending.map((i) => this.tags[i]);
    const weights = descending.map((i) => degrees[i]);
    this.tagValues = descending.map((i) => generators[i]);
    this.tagRing = new Ring(algebra.ring.field, { variables, weights });
    this.graphRing = algebra.ring.extended(variables, weights);
    this.evaluation = new Substitution(this.tagRing, algebra, this.tagValues);
  }

  /** Substitutes the generators for their tags. */
  evaluate(expression: Polynomial): Polynomial {
    return this.evaluation.apply(expression);
  }

  /** I and the y_i - f_i. */
  graphIdeal(): Polynomial[] {
    const { graphRing } = this;
    // Every term gets an exponent for every tag, which can cost more than an attempt may spend in all.
    this.algebra.context.spend(
      (sum(this.generators.map(({ length }) => length)) * graphRing.variables.length) /
        EXPONENTS_PER_WORK_UNIT,
    );
    const tagEquations = this.generators.map((generator, i) =>
      graphRing.variable(this.tags[i]).minus(graphRing.adopt(generator)),
    );
    return [...graphRing.adoptAll(this.algebra.equations), ...tagEquations];
  }

  /** The image of R in S modulo an ideal. If all is homogeneous, it may be cut off at a degree. */
  presentation(modulo: Ideal = [], maxDegree: number = Infinity): Presentation {
    const { graphRing } = this;
    const ideal = [...this.graphIdeal(), ...graphRing.adoptAll(modulo)];
    return new Presentation(this, groebnerBasis(this.algebra.context, graphRing, ideal, maxDegree));
  }

  /** Subalgebra membership (Derksen and Kemper, Remark 1.8): each element in the tags, if it is in R. */
  express(elements: readonly Polynomial[]): (Polynomial | undefined)[] {
    const plain = elements.map((element) => this.expressAtSight(element));
    if (plain.every(Boolean)) return plain;
    return this.presentation(
      [],
      maximum(
        elements.map(({ degree }) => degree),
        0,
      ),
    ).express(elements);
  }

  /** Constants and multiples of generators need no Gröbner basis. */
  private expressAtSight(element: Polynomial): Polynomial | undefined {
    const { tagRing, generators, tags } = this;
    if (element.isConstant) return tagRing.adopt(element);
    const index = generators.findIndex((generator) => generator.isProportionalTo(element));
    if (index < 0) return undefined;
    const { field } = tagRing;
    return tagRing
      .variable(tags[index])
      .scaled(field.multiply(element.coefficients[0], field.invert(generators[index].coefficients[0])));
  }

  /** The same for elements that are known to lie in R. */
  expressMembers(elements: readonly Polynomial[]): Polynomial[] {
    return this.express(elements).map((expression) => {
      if (!expression) throw new Error("An element lies outside the subalgebra that should contain it");
      return expression;
    });
  }
}

/** A Gröbner basis of the graph of K[y] -> S, or of K[y] -> S/(an ideal), that eliminates the x. */
export class Presentation {
  constructor(
    private readonly subalgebra: Subalgebra,
    readonly basis: readonly Polynomial[],
  ) {}

  /** A Gröbner basis of the kernel. */
  relations(): Polynomial[] {
    return this.inTags(this.basis);
  }

  /** A preimage in K[y] of each element that has one. */
  express(elements: readonly Polynomial[]): (Polynomial | undefined)[] {
    const { algebra, graphRing, tagRing } = this.subalgebra;
    return normalForms(algebra.context, this.basis, graphRing.adoptAll(elements)).map((form) =>
      form.isZero ? tagRing.zero : this.inTags([form]).at(0),
    );
  }

  private inTags(polynomials: readonly Polynomial[]): Polynomial[] {
    const { algebra, tagRing } = this.subalgebra;
    return tagRing.adoptAll(freeOfFirst(algebra.ring.variables.length, polynomials));
  }
}
