import type { AffineAlgebra } from "../ideals/affine-algebra";
import type { Vector } from "../ideals/free-module";
import type { Polynomial } from "../polynomials/polynomial";
import { derive } from "./derivation";

/** Forms in variables of degree 1, with a linear derivation, in whatever way they are held. */
export interface DifferentialRing<Form> {
  from(polynomial: Polynomial): Form;
  toPolynomial(form: Form): Polynomial;
  atZero(form: Form, variables: readonly number[]): Form;
  derive(form: Form): Form;
  sumOfProducts(pairs: readonly (readonly [Form, Form])[]): Form;
  /** The same, where the sum is known to lie in the kernel of the raising operator. */
  invariantSum(pairs: readonly (readonly [Form, Form])[]): Form;
}

export function plainForms(algebra: AffineAlgebra, derivation: Vector): DifferentialRing<Polynomial> {
  const sumOfProducts = (pairs: readonly (readonly [Polynomial, Polynomial])[]): Polynomial =>
    algebra.ring.sum(pairs.map(([a, b]) => algebra.multiply(a, b)));
  return {
    from: (polynomial) => polynomial,
    toPolynomial: (form) => form,
    atZero: (form, variables) => form.atZero(variables),
    derive: (form) => derive(algebra, derivation, [form])[0],
    sumOfProducts,
    invariantSum: sumOfProducts,
  };
}
