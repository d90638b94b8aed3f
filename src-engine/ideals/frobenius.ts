import { groebnerBasis } from "../groebner/basis";
import type { Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import type { Context } from "../runtime/context";
import { AffineAlgebra } from "./affine-algebra";
import { frobeniusRoot } from "./factorization";
import { contains, eliminate, type Ideal } from "./operations";
import { Substitution } from "./substitution";

/** The substitution of x^p for each of the named variables x. */
export function raising(context: Context, ring: Ring, names: readonly string[]): Substitution {
  const images = ring.variables.map((name) =>
    ring.variable(name, names.includes(name) ? ring.field.characteristic : 1),
  );
  return new Substitution(ring, new AffineAlgebra(context, ring, []), images);
}

/** The preimage of an ideal under `raising`. */
export function raisedPreimage(
  context: Context,
  ring: Ring,
  ideal: Ideal,
  names: readonly string[],
): Polynomial[] {
  const prime = ring.field.characteristic;
  const powerOf = (name: string): string => `@power of ${name}`;
  const graph = ring.extended(
    names.map(powerOf),
    names.map((name) => prime * ring.weights[ring.variables.indexOf(name)]),
  );
  const equations = names.map((name) => graph.variable(powerOf(name)).minus(graph.variable(name, prime)));
  const renaming = new Substitution(
    graph,
    new AffineAlgebra(context, ring, []),
    [...ring.variables, ...names].map((name) => ring.variable(name)),
  );
  return eliminate(context, graph, [...graph.adoptAll(ideal), ...equations], names).map((element) =>
    renaming.apply(element),
  );
}

/** Matsumoto's radical over a finite field: take {f : f^p in I} until nothing changes. For small p only. */
export function radicalByFrobenius(context: Context, ring: Ring, ideal: Ideal): Polynomial[] {
  for (let basis = groebnerBasis(context, ring, ideal); ;) {
    const roots = raisedPreimage(context, ring, basis, ring.variables).map((element) =>
      frobeniusRoot(element, 1),
    );
    if (contains(context, basis, roots)) return basis;
    basis = groebnerBasis(context, ring, roots);
  }
}
