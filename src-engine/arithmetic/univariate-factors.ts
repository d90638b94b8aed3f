import type { Context } from "../runtime/context";
import { type Coordinates, ExtensionField } from "./extension-field";
import type { Field, Rational, Scalar } from "./field";
import { absolute, balancedResidue, primitivePart } from "./integers";
import { nullSpace } from "./linear-algebra";
import { finiteFieldFactors, squarefreeImage } from "./modular-factors";
import { largePrimeFields, type PrimeField } from "./prime-field";
import { numeratorOf, overCommonDenominator, rationals } from "./rationals";
import { recombine } from "./recombination";
import { restrictRow } from "./scalar-restriction";
import { transpose, withoutZeros } from "./sparse-row";
import { type Univariate, UnivariateRing } from "./univariate";
import { univariateGcd } from "./univariate-gcd";

const PRIMES_TO_COMPARE = 5;

const overRationals = new UnivariateRing(rationals);

interface ModularFactorization {
  readonly field: PrimeField;
  readonly factors: readonly Univariate<number>[];
}

/** The monic irreducible factors of a monic squarefree polynomial of positive degree. */
export function univariateFactors(
  context: Context,
  field: Field,
  polynomial: Univariate<Scalar>,
): Univariate<Scalar>[] {
  if (polynomial.length === 2) return [polynomial];
  context.spend((polynomial.length ** 3 * field.size(polynomial[0])) / 4);
  if (field.characteristic > 0) return finiteFieldFactors(field, polynomial);
  if (field instanceof ExtensionField)
    return factorsOverNumberField(context, field, polynomial as Univariate<Coordinates>);
  const { numerators } = overCommonDenominator(polynomial as Univariate<Rational>);
  return factorsOverIntegers(context, primitivePart(numerators)).map((factor) => overRationals.monic(factor));
}

/** Trager: if an element generates K[T]/(f) over Q, the factors of its minimal polynomial give those of f. */
function factorsOverNumberField(
  context: Context,
  field: ExtensionField,
  polynomial: Univariate<Coordinates>,
): Univariate<Scalar>[] {
  const ring = new UnivariateRing(field);
  const dimension = (polynomial.length - 1) * field.degree;
  for (let shift = 1n; ; shift++) {
    const element = [field.multiply(field.fromInteger(shift), field.generator), field.one];
    const powers: Univariate<Coordinates>[] = [[field.one]];
    while (powers.length <= dimension)
      powers.push(ring.multiplyModulo(powers[powers.length - 1], element, polynomial));
    const rows = powers.map((power) => restrictRow(field, withoutZeros(field, power)));
    const [{ columns, values }] = nullSpace(context, rationals, dimension + 1, transpose(rows, dimension));
    if (columns.at(-1) !== dimension) continue;
    const minimal = powers.map((_, i) => (columns.includes(i) ? values[columns.indexOf(i)] : 0n));
    const normFactors = univariateFactors(context, rationals, minimal);
    if (normFactors.length === 1) return [polynomial];
    return normFactors.map((factor) =>
      univariateGcd(
        context,
        field,
        polynomial,
        factor.reduce<Univariate<Coordinates>>(
          (total, value, i) =>
            ring.add(total, ring.trimmed(ring.multiply(powers[i], [field.fromCoordinates([value])]))),
          [],
        ),
      ),
    );
  }
}

/** Zassenhaus: a factor is, up to the leading coefficient, a product of p-adic factors. */
function factorsOverIntegers(context: Context, polynomial: readonly bigint[]): (readonly bigint[])[] {
  const factorization = shortestFactorization(polynomial);
  if (factorization.factors.length === 1) return [polynomial];
  const leading = polynomial[polynomial.length - 1];
  // Mignotte's bound on the coefficients of a factor that is scaled to this leading coefficient.
  const bound =
    (polynomial.reduce((norm, a) => norm + absolute(a), 0n) * leading) << BigInt(polynomial.length);
  const { factors, modulus } = henselLift(context, polynomial, factorization, 2n * bound);
  const multiply = (a: readonly bigint[], b: readonly bigint[]): bigint[] =>
    overRationals.multiply(a, b).map((value) => balancedResidue(numeratorOf(value), modulus));
  return recombine(polynomial, factors, (rest, chosen) => {
    context.spend(chosen.length * rest.length * rationals.size(modulus));
    const candidate = primitivePart(chosen.reduce(multiply, rest.slice(-1)));
    if (candidate[0] === 0n ? rest[0] !== 0n : rest[0] % candidate[0] !== 0n) return undefined;
    const { quotient, remainder } = overRationals.divide(rest, candidate);
    return remainder.length === 0 ? [candidate, quotient.map(numeratorOf)] : undefined;
  });
}

function shortestFactorization(polynomial: readonly bigint[]): ModularFactorization {
  const found: ModularFactorization[] = [];
  for (const field of largePrimeFields()) {
    const image = squarefreeImage(field, polynomial);
    if (!image) continue;
    const factors = finiteFieldFactors(field, image);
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
