import { ExtensionField } from "../arithmetic/extension-field";
import { PrimeField } from "../arithmetic/prime-field";
import { blockOrder } from "../polynomials/order";
import { nonzero, type Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import type { Context } from "../runtime/context";
import { Adjunction } from "./adjunction";
import type { BasisOptions } from "./agenda";
import { f4 } from "./f4";
import { lexicographicBasis, smallColength } from "./fglm";
import { interreduce } from "./normal-form";
import { rationalBasis } from "./rational-basis";

/**
 * The reduced Gröbner basis of an ideal or submodule, by ascending leading monomial. For homogeneous
 * generators `maxDegree` cuts it off; for others it has no effect.
 */
export function groebnerBasis(
  context: Context,
  ring: Ring,
  polynomials: readonly Polynomial[],
  maxDegree: number = Infinity,
): Polynomial[] {
  const generators = nonzero(polynomials);
  if (generators.length === 0) return [];
  if (generators.some((generator) => generator.isConstant)) return [ring.one];
  if (generators.length === 1) return [generators[0].monic()];
  const isHomogeneous = generators.every((generator) => generator.isHomogeneous);
  const options = { maxDegree: isHomogeneous ? maxDegree : Infinity };
  const isModule = ring.shifts.length > 0;
  if (isModule || ring.order.blocks.length === 1) {
    // F4 wants a degree order or homogeneous input; in characteristic 0, verification wants the latter.
    const isDirect = isHomogeneous || (!isModule && ring.field.characteristic > 0);
    return (isDirect ? overField : throughHomogenization)(context, ring, generators, options);
  }
  // A basis in a degree order gives the Hilbert series, and homogenizes with no component at infinity.
  // With the variables reversed, the equations y - f(x) of a graph are such a basis as they stand.
  const byDegree = ring.reshaped({
    variables: [...ring.variables].reverse(),
    weights: [...ring.weights].reverse(),
    order: blockOrder(ring.variables.length),
  });
  const degreeBasis = groebnerBasis(context, byDegree, byDegree.adoptAll(generators), maxDegree);
  const colength =
    !isHomogeneous &&
    ring.order.blocks.length === ring.variables.length &&
    smallColength(context, byDegree, degreeBasis);
  if (colength) return lexicographicBasis(context, ring, degreeBasis, colength);
  const knownLeads = ring.adoptAll(degreeBasis.map(({ leadingMonomial }) => byDegree.term(leadingMonomial)));
  return isHomogeneous
    ? overField(context, ring, generators, { ...options, knownLeads })
    : throughHomogenization(context, ring, ring.adoptAll(degreeBasis), { ...options, knownLeads });
}

function throughHomogenization(
  context: Context,
  ring: Ring,
  generators: readonly Polynomial[],
  options: BasisOptions,
): Polynomial[] {
  const projective = ring.extended(["@h"], [1]);
  const { table } = projective;
  const homogenized = projective.adoptAll(generators).map((generator) => {
    const { degree } = generator;
    return generator.mapMonomials(projective, (monomial) =>
      table.withExponent(monomial, ring.variables.length, degree - table.degrees[monomial]),
    );
  });
  const knownLeads = options.knownLeads && projective.adoptAll(options.knownLeads);
  return interreduce(
    context,
    ring,
    ring.adoptAll(overField(context, projective, homogenized, { ...options, knownLeads })),
  );
}

function overField(
  context: Context,
  ring: Ring,
  generators: readonly Polynomial[],
  options: BasisOptions,
): Polynomial[] {
  const { field } = ring;
  if (field instanceof PrimeField) return f4(context, ring, generators, options);
  if (!(field instanceof ExtensionField)) return rationalBasis(context, ring, generators, options);
  const adjunction = new Adjunction(ring, field);
  const preimage = [...adjunction.relations, ...generators.map((generator) => adjunction.expand(generator))];
  return nonzero(
    overField(context, adjunction.ring, preimage, { maxDegree: options.maxDegree }).map((element) =>
      adjunction.collect(element),
    ),
  );
}
