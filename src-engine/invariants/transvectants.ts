import type { Rational } from "../arithmetic/field";
import { primitivePart } from "../arithmetic/integers";
import { overCommonDenominator, rationals } from "../arithmetic/rationals";
import { derive } from "../groups/derivation";
import { plainForms, type DifferentialRing } from "../groups/differential-ring";
import { PackedForms } from "../groups/packed-forms";
import type { AffineAlgebra } from "../ideals/affine-algebra";
import type { Vector } from "../ideals/free-module";
import { multidegreeDifference, type Multidegree } from "../polynomials/grading";
import type { Polynomial } from "../polynomials/polynomial";
import { vectorRelations } from "../polynomials/span";
import { cached, range, sum } from "../runtime/lists";
import type { KnownGenerator } from "../subalgebras/counted-search";
import type { Unexpanded } from "../subalgebras/samples";

/** The derivation F of weight -2 with [E, F] = H, for a linear E that raises these weights by 2 as in an SL2-module. */
export function loweringOperator(
  algebra: AffineAlgebra,
  raising: Vector,
  weights: readonly number[],
): Vector {
  const { context, ring } = algebra;
  const variables = ring.generators();
  const units = variables.flatMap((_, i) =>
    variables.flatMap((target, j) =>
      weights[j] === weights[i] - 2 ? [variables.map((__, k) => (k === i ? target : ring.zero))] : [],
    ),
  );
  const brackets = units.map((unit) => {
    const [forth, back] = [derive(algebra, raising, unit), derive(algebra, unit, raising)];
    return forth.map((image, k) => back[k].minus(image));
  });
  const diagonal = variables.map((variable, i) =>
    variable.scaled(ring.field.fromInteger(BigInt(weights[i]))),
  );
  const [{ columns, values }] = vectorRelations(context, [...brackets, diagonal]).slice(-1);
  return variables.map((_, k) =>
    ring.sum(Array.from(columns.slice(0, -1), (unit, i) => units[unit][k].scaled(values[i]))),
  );
}

/** A highest weight vector, with its degree, its order, and its degrees in the blocks. */
export type Covariant = KnownGenerator;

function orderOfCovariant({ multidegree }: Covariant): number {
  return multidegree[1];
}

function factorial(n: number): bigint {
  return range(n).reduce((product, i) => product * BigInt(i + 1), 1n);
}

/** The transvectant of orders m and n and index k is the sum of these numbers times the F^i(a) F^(k-i)(b). */
function transvectantFactors(m: number, n: number, k: number): bigint[] {
  return primitivePart(
    range(k + 1).map(
      (i) =>
        ((-1n) ** BigInt(i) * factorial(k) * factorial(m - i) * factorial(n - k + i)) /
        factorial(i) /
        factorial(k - i),
    ),
  );
}

/** The ways to write a total as a sum of numbers within some bounds. */
function compositions(total: number, [bound, ...others]: readonly number[]): number[][] {
  if (others.length === 0) return total <= bound ? [[total]] : [];
  return range(Math.min(total, bound) + 1).flatMap((first) =>
    compositions(total - first, others).map((rest) => [first, ...rest]),
  );
}

/** The products of this multidegree in which no proper part has order k or more. */
function leanProducts(known: readonly Covariant[], target: Multidegree, k: number): Covariant[][] {
  const single = known
    .filter(({ multidegree }) => String(multidegree) === String(target))
    .map((each) => [each]);
  const factors = known.filter(
    (each) => orderOfCovariant(each) > Math.max(0, target[1] - k) && orderOfCovariant(each) < k,
  );
  const products: Covariant[][] = [];
  const extend = (chosen: Covariant[], rest: Multidegree, from: number): void => {
    for (let i = from; i < factors.length; i++) {
      const { multidegree } = factors[i];
      // Degree and order are used up together, or neither is.
      if (multidegree[0] > rest[0] || (multidegree[0] === rest[0]) !== (multidegree[1] === rest[1])) continue;
      if (multidegree.some((entry, j) => entry > rest[j])) continue;
      if (multidegree[0] === rest[0]) products.push([...chosen, factors[i]]);
      else extend([...chosen, factors[i]], multidegreeDifference(rest, multidegree), i);
    }
  };
  extend([], target, 0);
  return [...single, ...products.filter(({ length }) => length > 1)];
}

function withoutDenominators(derivation: Vector): Vector {
  if (derivation[0].ring.field !== rationals) return derivation;
  const { denominator } = overCommonDenominator(
    derivation.flatMap(({ coefficients }) => coefficients as Rational[]),
  );
  return derivation.map((image) => image.scaled(denominator));
}

export class Transvectants {
  /** The iterates of each generator so far, right only where the zero variables vanish. */
  private readonly iterates = new WeakMap<Polynomial, { list: Polynomial[]; next: () => Polynomial }>();
  private readonly raising: Vector;
  private readonly lowering: Vector;

  constructor(
    private readonly algebra: AffineAlgebra,
    operators: { readonly raising: Vector; readonly lowering: Vector },
    /** Values are taken only where these are 0. */
    private readonly zeroVariables: readonly number[],
  ) {
    // Other multiples of the operators only scale each transvectant.
    this.raising = withoutDenominators(operators.raising);
    this.lowering = withoutDenominators(operators.lowering);
  }

  /**
   * Gordan's candidates for new covariants: transvectants of a form with a product of lower covariants. Where a part of
   * the product has order k already, the k-th transvectant adds nothing. The cheapest come first.
   */
  *candidates(known: readonly Covariant[], target: Multidegree): Generator<Unexpanded> {
    const candidates = known
      .filter(({ multidegree }) => multidegree[0] === 1)
      .flatMap((form) =>
        range(orderOfCovariant(form)).flatMap((below) => {
          const k = below + 1;
          const rest = multidegreeDifference(target, form.multidegree).map((entry, i) =>
            i === 1 ? entry + 2 * k : entry,
          );
          return (rest[1] < k ? [] : leanProducts(known, rest, k)).map((factors) => ({
            form,
            k,
            factors,
            cost: factors.reduce((product, { generator }) => product * generator.length, 1),
          }));
        }),
      );
    for (const { form, k, factors } of candidates.sort((a, b) => a.cost - b.cost))
      yield this.transvectant(form, factors, k);
  }

  private transvectant(form: Covariant, factors: readonly Covariant[], k: number): Unexpanded {
    const { algebra } = this;
    const { ring, context } = algebra;
    const orders = factors.map(orderOfCovariant);
    const numbers = transvectantFactors(orderOfCovariant(form), sum(orders), k);
    const constant = (value: bigint): Polynomial => ring.constant(ring.field.fromInteger(value));
    // Leibniz's rule. The iterates are shared between pieces, so their cost is only estimated.
    const products = context.costing(sum(factors.map(({ generator }) => generator.length)), () =>
      numbers.flatMap((number, i) =>
        compositions(k - i, orders).map((powers) => [
          constant(powers.reduce((rest, power) => rest / factorial(power), number * factorial(k - i))),
          this.iterate(form.generator, i),
          ...factors.map(({ generator }, j) => this.iterate(generator, powers[j])),
        ]),
      ),
    );
    return { products, expand: () => this.expand(form, factors, numbers) };
  }

  /** By Leibniz's rule for the longest factor h, whose iterates end at its order: a sum of the F^j(h) times short forms. */
  private expand(form: Covariant, factors: readonly Covariant[], numbers: readonly bigint[]): Polynomial {
    const { ring } = this.algebra;
    const k = numbers.length - 1;
    const forms = this.formsThrough(1 + sum(factors.map(({ generator }) => generator.degree)));
    const iterated = (start: unknown, count: number): unknown[] => {
      const list = [start];
      while (list.length <= count) list.push(forms.derive(list.at(-1)));
      return list;
    };
    const times = (a: unknown, b: unknown): unknown => forms.sumOfProducts([[a, b]]);
    const constant = (value: bigint): unknown => forms.from(ring.constant(ring.field.fromInteger(value)));
    const [longest, ...others] = [...factors].sort((a, b) => b.generator.length - a.generator.length);
    const ofForm = iterated(forms.from(form.generator), k);
    const ofOthers = iterated(
      others.map(({ generator }) => forms.from(generator)).reduce(times, constant(1n)),
      k,
    );
    const cofactor = (j: number): unknown =>
      forms.sumOfProducts(
        range(k - j + 1).map((i) => [
          times(constant((numbers[i] * factorial(k - i)) / factorial(j) / factorial(k - i - j)), ofForm[i]),
          ofOthers[k - i - j],
        ]),
      );
    const ofLongest = iterated(forms.from(longest.generator), Math.min(k, orderOfCovariant(longest)));
    return forms.toPolynomial(forms.invariantSum(ofLongest.map((iterate, j) => [cofactor(j), iterate])));
  }

  private formsThrough(degree: number): DifferentialRing<unknown> {
    const { algebra, raising, lowering } = this;
    return PackedForms.of(algebra, raising, lowering, degree) ?? plainForms(algebra, lowering);
  }

  private iterate(generator: Polynomial, count: number): Polynomial {
    const { list, next } = cached(this.iterates, generator, () => {
      const forms = this.formsThrough(generator.degree);
      let last: unknown;
      const lower = (): Polynomial => {
        last = forms.derive(last ?? forms.from(generator));
        return forms.toPolynomial(forms.atZero(last, this.zeroVariables));
      };
      return { list: [generator], next: lower };
    });
    while (list.length <= count) list.push(next());
    return list[count];
  }
}
