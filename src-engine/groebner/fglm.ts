import { codecOf, fingerprint } from "../polynomials/codec";
import { type Monomial, ONE } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import type { Ring } from "../polynomials/ring";
import { kernelOnMonomials } from "../polynomials/span";
import type { Context, Operation } from "../runtime/context";
import { dimensionFromNumerator, hilbertFunction, hilbertNumerator } from "./hilbert-series";
import { normalForms } from "./normal-form";

const FGLM: Operation = { name: "fglm", revision: 1 };
/** With more points the dense linear algebra is out of reach, though a sparse basis may not be. */
const MAX_POINTS = 5000;

/** A monomial of the target ring, and its normal form modulo the known basis. */
interface Stair {
  readonly monomial: Monomial;
  readonly form: Polynomial;
}

/** The dimension of the quotient over the field, if it is positive and at most `MAX_POINTS`. */
export function smallColength(
  context: Context,
  ring: Ring,
  basis: readonly Polynomial[],
): number | undefined {
  const ones = ring.weights.map(() => 1);
  const numerator = hilbertNumerator(context, ones, basis);
  if (dimensionFromNumerator(ones.length, numerator) !== 0) return undefined;
  const colength = hilbertFunction(numerator, ones, MAX_POINTS).reduce((a, b) => a + b);
  return colength <= MAX_POINTS ? Number(colength) : undefined;
}

/**
 * The lexicographic basis of a zero-dimensional ideal from its basis in another order (Faugère, Gianni, Lazard and
 * Mora). Going up through the monomials, one is leading when its normal form depends on those before it.
 */
export function lexicographicBasis(
  context: Context,
  ring: Ring,
  known: readonly Polynomial[],
  colength: number,
): Polynomial[] {
  const source = known[0].ring;
  const { table } = ring;
  const codec = codecOf(ring);
  return context.step(FGLM, codec, fingerprint(source, known), () => {
    const basis: Polynomial[] = [];
    const isStandard = (monomial: Monomial): boolean =>
      !basis.some(({ leadingMonomial }) => table.divides(leadingMonomial, monomial));
    const stairs: Stair[] = [{ monomial: ONE, form: source.one }];
    let batchNumber = 0;
    for (const name of [...ring.variables].reverse()) {
      const times = ({ monomial }: Stair): Monomial =>
        table.product(monomial, ring.variable(name).leadingMonomial);
      for (let layer = [...stairs]; layer.length > 0;) {
        // As many powers of the variable at once as there can be room for, and one more.
        const candidates = [...stairs];
        do {
          const growing = layer.filter((stair) => isStandard(times(stair)));
          const forms = normalForms(
            context,
            known,
            growing.map(({ form }) => form.times(source.variable(name))),
          );
          layer = growing.map((stair, i) => ({ monomial: times(stair), form: forms[i] }));
          candidates.push(...layer);
        } while (layer.length > 0 && candidates.length <= colength);
        if (candidates.length === stairs.length) break;
        const relations = context.part(batchNumber++, codec, () =>
          kernelOnMonomials(
            context,
            ring,
            candidates.map(({ monomial }) => monomial),
            candidates.map(({ form }) => form),
          ),
        );
        for (const relation of relations) if (isStandard(relation.leadingMonomial)) basis.push(relation);
        stairs.push(...candidates.slice(stairs.length).filter(({ monomial }) => isStandard(monomial)));
        layer = layer.filter(({ monomial }) => isStandard(monomial));
      }
    }
    return basis;
  });
}
