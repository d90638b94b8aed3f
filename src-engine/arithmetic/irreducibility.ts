import type { Context } from "../runtime/context";
import type { Field, Rational, Scalar } from "./field";
import { absolute, balancedResidue, primitivePart } from "./integers";
import { factorsByDegree, splitEqualDegree, squarefreeImage } from "./modular-factors";
import { largePrimeFields, PrimeField } from "./prime-field";
import { numeratorOf, overCommonDenominator, rationals } from "./rationals";
import { type Univariate, UnivariateRing } from "./univariate";

const PRIMES_TO_COMPARE = 5;

const overRationals = new UnivariateRing(rationals);

interface ModularFactorization {
  readonly field: PrimeField;
  readonly factors: readonly Univariate<number>[];
}

/** Decides for a monic polynomial of positive degree over Q or GF(p). */
export function isIrreducible(context: Context, field: Field, polynomial: Univariate<Scalar>): boolean {
  const ring = new UnivariateRing(field);
  if (ring.gcd(polynomial, ring.derivative(polynomial)).length > 1) return false;
  if (field instanceof PrimeField) {
    const [[leastDegree]] = factorsByDegree(field, polynomial as Univariate<number>);
    return leastDegree === polynomial.length - 1;
  }
  const { numerators } = overCommonDenominator(polynomial as Univariate<Rational>);
  return !hasFactorOverIntegers(context, primitivePart(numerators));
}

/** Zassenhaus: a factor is, up to the leading coefficient, a product of p-adic factors. */
function hasFactorOverIntegers(context: Context, polynomial: readonly bigint[]): boolean {
  const factorization = shortestFactorization(polynomial);
  const leading = polynomial[polynomial.length - 1];
  // Mignotte's bound on the coefficients of a factor that is scaled to this leading coefficient.
  const bound =
    (polynomial.reduce((norm, a) => norm + absolute(a), 0n) * leading) << BigInt(polynomial.length);
  const { factors, modulus } = henselLift(context, polynomial, factorization, 2n * bound);
  const multiply = (a: readonly bigint[], b: readonly bigint[]): bigint[] =>
    overRationals.multiply(a, b).map((value) => balancedResidue(numeratorOf(value), modulus));
  const divides = (candidate: readonly bigint[]): boolean =>
    (candidate[0] === 0n ? polynomial[0] === 0n : (leading * polynomial[0]) % candidate[0] === 0n) &&
    overRationals.divide(polynomial, candidate).remainder.length === 0;
  // The first p-adic factor can be left to the cofactor.
  const extendsToFactor = (product: readonly bigint[], from: number): boolean =>
    factors.slice(from).some((factor, offset) => {
      context.spend(product.length * factor.length);
      const candidate = multiply(product, factor);
      return divides(candidate) || extendsToFactor(candidate, from + offset + 1);
    });
  return extendsToFactor([leading], 1);
}

function shortestFactorization(polynomial: readonly bigint[]): ModularFactorization {
  const found: ModularFactorization[] = [];
  for (const field of largePrimeFields()) {
    const image = squarefreeImage(field, polynomial);
    if (!image) continue;
    const factors = [...factorsByDegree(field, image)].flatMap(([degree, product]) =>
      splitEqualDegree(field, product, degree),
    );
    found.push({ field, factors });
    if (factors.length <= 2 || found.length === PRIMES_TO_COMPARE) break;
  }
  return found.sort((a, b) => a.factors.length - b.factors.length)[0];
}

/** Monic factors modulo a power of p above the bound, gaining one p-adic digit at a time. */
function henselLift(
  context: Context,
  polynomial: readonly bigint[],
  { field, factors }: ModularFactorization,
  bound: bigint,
): { factors: bigint[][]; modulus: bigint } {
  const ring = new UnivariateRing(field);
  const image = polynomial.map((a) => field.fromInteger(a));
  const cofactorInverses = factors.map((factor) =>
    ring.invertModulo(ring.divide(image, factor).quotient, factor),
  );
  const lifted = factors.map((factor) => factor.map(BigInt));
  const prime = BigInt(field.characteristic);
  let modulus = prime;
  for (; modulus <= bound; modulus *= prime) {
    context.spend(polynomial.length ** 2 * rationals.size(modulus));
    const product = lifted.reduce<Univariate<Rational>>(
      (a, b) => overRationals.multiply(a, b),
      polynomial.slice(-1),
    );
    const error = overRationals
      .subtract(polynomial, product)
      .map((a) => field.fromInteger(numeratorOf(a) / modulus));
    factors.forEach((factor, i) => {
      const correction = ring.multiplyModulo(ring.trimmed(error), cofactorInverses[i], factor);
      correction.forEach((digit, j) => (lifted[i][j] += modulus * BigInt(digit)));
    });
  }
  return { factors: lifted, modulus };
}
