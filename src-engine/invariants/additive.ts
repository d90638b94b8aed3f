import { type Reduction, reductionsOf } from "../arithmetic/reduction";
import type { AdditiveAction } from "../groups/additive-action";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import { Divisor, ZeroDivisorError } from "../ideals/division";
import { modularImages } from "../polynomials/modular-image";
import { type Polynomial, sortedByDegree } from "../polynomials/polynomial";
import type { Bounds, ChainObserver, ChainState, ColonForm } from "../subalgebras/chain";
import type { SearchTarget } from "../subalgebras/degree-search";
import { minimize } from "../subalgebras/minimize";
import { colonRound, saturateFast } from "../subalgebras/saturation";
import { closureByCounting } from "./cayley-sylvester";
import { localSlice } from "./local-slice";

interface Fibre {
  readonly reduction: Reduction;
  readonly action: AdditiveAction;
}

/** Generators of S^Ga in any characteristic: S^Ga = (A : c^∞)_S for the algebra A of a local slice. */
export function additiveInvariants(
  action: AdditiveAction,
  bounds: Bounds,
  observe: ChainObserver,
): ChainState {
  const { algebra } = action;
  const fibre = fibreOf(action);
  return saturateFast(
    {
      algebra,
      identity: ["additive", action.identity],
      colonForm: (known) => colonFormOf(action, known),
      searchTarget: () => invariantsAsKernel(action, fibre),
      searchIsCheap: true,
      isClosed: closureByCounting(action),
      isWholeModuloPrime:
        fibre && algebra.grading.isGraded ? (generators) => generatesFibre(fibre, generators) : undefined,
    },
    bounds,
    observe,
  );
}

export function invariantsAsKernel(
  action: AdditiveAction,
  fibre: Fibre | undefined = fibreOf(action),
): SearchTarget {
  return {
    identity: ["additive", action.identity],
    exact: action,
    modular: fibre && { reduction: fibre.reduction, description: fibre.action },
  };
}

function fibreOf(action: AdditiveAction): Fibre | undefined {
  const { field } = action.algebra.ring;
  if (field.characteristic > 0) return undefined;
  for (const reductions = reductionsOf(field); ;) {
    const reduction = reductions.next().value;
    const reduced = action.modulo(reduction);
    if (reduced) return { reduction, action: reduced };
  }
}

function colonFormOf(action: AdditiveAction, known: readonly Polynomial[]): ColonForm {
  const { algebra, images } = action;
  const variables = algebra.reduceAll(algebra.ring.generators());
  const slice = localSlice(action);
  if (!slice) return { generators: variables, ideals: [] };
  const fixedVariables = variables.filter((_, i) => action.degree(images[i]) === 0);
  const factors = splitInvariant(algebra, slice.denominator, [...fixedVariables, ...known]);
  const simplified = slice.generators.map((generator) =>
    factors.reduce((rest, factor) => factor.divideOut(rest), generator),
  );
  return {
    generators: [...factors.map(({ element }) => element), ...simplified],
    ideals: factors.map(({ element }) => [element]),
  };
}

/**
 * Invariants whose product has the zeros of c, found by trial division: a quotient of invariants by a
 * non-zero-divisor is invariant. Small denominators make small Gröbner bases.
 */
function splitInvariant(
  algebra: AffineAlgebra,
  invariant: Polynomial,
  trials: readonly Polynomial[],
): Divisor[] {
  const factors: Divisor[] = [];
  let rest = invariant;
  for (const trial of sortedByDegree(trials)) {
    if (trial.isConstant || trial.degree > rest.degree) continue;
    const divisor = new Divisor(algebra, trial);
    const smaller = divisor.divideOut(rest);
    if (smaller !== rest) factors.push(divisor);
    rest = smaller;
  }
  return rest.isConstant ? factors : [...factors, new Divisor(algebra, rest.normalized())];
}

/**
 * Whether graded invariants generate the invariant ring modulo p. If so, they do in characteristic 0: for the
 * algebra A that they generate, dim A_d >= dim (A mod p)_d = dim (S mod p)^G_d >= dim S^G_d in each degree.
 */
function generatesFibre({ reduction, action }: Fibre, generators: readonly Polynomial[]): boolean {
  const { algebra } = action;
  const images = modularImages(reduction, algebra.ring, generators);
  if (!images || images.some(({ isZero }) => isZero)) return false;
  try {
    const form = colonFormOf(action, images);
    return (
      minimize(algebra, form.generators, images).length === 0 &&
      form.ideals.every((ideal) => colonRound(algebra, images, ideal, closureByCounting(action)).length === 0)
    );
  } catch (error) {
    // An irreducible variety may have a reducible fibre.
    if (error instanceof ZeroDivisorError) return false;
    throw error;
  }
}
