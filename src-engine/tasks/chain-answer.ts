import type { AffineAlgebra } from "../ideals/affine-algebra";
import type { Polynomial } from "../polynomials/polynomial";
import { printPolynomial } from "../polynomials/print";
import { cached } from "../runtime/lists";
import type { ChainObserver, ChainState } from "../subalgebras/chain";
import type { Answer } from "./result";
import type { Setting } from "./setting";

export type ProofTexts = Readonly<Record<NonNullable<ChainState["proof"]>, string>>;

const printed = new WeakMap<Polynomial, string>();

export function describeGenerators(
  generators: readonly Polynomial[],
): Pick<Answer, "generators" | "degrees"> {
  return {
    generators: generators.map((generator) => cached(printed, generator, () => printPolynomial(generator))),
    degrees: generators.map(({ degree }) => degree),
  };
}

/** Runs a chain, publishing each state on the way, and words its end. */
export function answerOfChain(
  setting: Setting,
  algebra: AffineAlgebra,
  proofs: ProofTexts,
  run: (observe: ChainObserver) => ChainState,
): Answer {
  const answerOf = ({ generators, rounds, proof, wholeThroughDegree }: ChainState): Answer => ({
    status: proof ? "complete" : "partial",
    ...describeGenerators(generators),
    whole_through_degree: wholeThroughDegree,
    rounds,
    proof: proof && proofs[proof],
    ...setting.describeGrading(algebra),
  });
  return answerOf(run((state) => setting.publish(answerOf(state))));
}
