import type { AdditiveAction } from "../groups/additive-action";
import { Divisor } from "../ideals/division";
import { nonzero } from "../polynomials/polynomial";
import type { Bounds, ChainObserver, ChainState } from "../subalgebras/chain";
import { saturateAsPrinted } from "../subalgebras/printed-saturation";
import { additiveInvariants, invariantsAsKernel } from "./additive";
import { pseudoRemainder } from "./local-slice";

/** Van den Essen's method for characteristic 0, as in Derksen and Kemper, Section 3.1.1. */
export function additiveInvariantsAsPrinted(
  action: AdditiveAction,
  bounds: Bounds,
  observe: ChainObserver,
): ChainState {
  const { algebra, orbitAlgebra, images } = action;
  const { field } = algebra.ring;
  // F(t) = μ(f) = f_0 + ... + f_r t^r, for a variable f that moves.
  const orbit = images
    .filter((image) => action.degree(image) > 0)
    .sort((a, b) => action.degree(a) - action.degree(b))
    .at(0);
  if (!orbit) return additiveInvariants(action, bounds, observe);
  const r = action.degree(orbit);
  const leading = new Divisor(algebra, action.coefficient(orbit, r));
  // With s = f_(r-1) / (r f_r), putting t = -s is taking the remainder modulo r f_r t + f_(r-1).
  const [top, next] = orbitAlgebra.ring.adoptAll([leading.element, action.coefficient(orbit, r - 1)]);
  const linear = top
    .scaled(field.fromInteger(BigInt(r)))
    .times(action.parameterPower(1))
    .plus(next);
  // u_i = f_r^(k_i) μ(x_i) at t = -s.
  const cleared = images.map((image) =>
    leading.divideOut(action.coefficient(pseudoRemainder(action, image, linear), 0)),
  );
  const generators = nonzero([leading.element, ...cleared]).filter(({ isConstant }) => !isConstant);
  return saturateAsPrinted(
    algebra,
    generators,
    [leading.element],
    () => invariantsAsKernel(action),
    bounds,
    observe,
  );
}
