import type { Field, Scalar } from "../arithmetic/field";
import { pthRoot, randomElement } from "../arithmetic/finite-fields";
import { seededIntegers } from "../arithmetic/integers";
import { finiteExtension } from "../arithmetic/modular-factors";
import { type Univariate, UnivariateRing } from "../arithmetic/univariate";
import { univariateFactors } from "../arithmetic/univariate-factors";
import { repeatedPart } from "../arithmetic/univariate-gcd";
import { fromUnivariate, leadingCoefficientIn, toUnivariate } from "../polynomials/one-variable";
import { Polynomial, sortedByDegree } from "../polynomials/polynomial";
import type { Context } from "../runtime/context";
import { range } from "../runtime/lists";
import { AffineAlgebra } from "./affine-algebra";
import { Divisor } from "./division";
import { Line } from "./hensel";

/** After so many lines with a repeated root, a repeated factor is suspected; after each so many more, the field. */
const PATIENCE = 4;

/** The distinct irreducible factors of a nonzero polynomial over its own field, normalized. */
export function irreducibleFactors(context: Context, polynomial: Polynomial): Polynomial[] {
  return sortedByDegree(
    new Factoring(new AffineAlgebra(context, polynomial.ring, [])).factors(polynomial),
  ).map((factor) => factor.normalized());
}

/** Takes the p-th root of each coefficient, and divides each exponent by `divisor`. */
export function frobeniusRoot(polynomial: Polynomial, divisor: number): Polynomial {
  const { ring, monomials, coefficients } = polynomial;
  const { field, table } = ring;
  return new Polynomial(
    ring,
    monomials.map((monomial) => table.intern(table.vector(monomial).map((exponent) => exponent / divisor))),
    coefficients.map((value) => pthRoot(field, value)),
  );
}

/** No greatest common divisor is needed: contents and repeated factors divide smaller polynomials, which are factored first. */
class Factoring {
  private readonly random = seededIntegers(0);

  constructor(private readonly algebra: AffineAlgebra) {}

  factors(polynomial: Polynomial): Polynomial[] {
    const { ring, context } = this.algebra;
    if (polynomial.isConstant) return [];
    context.spend(polynomial.length * ring.variables.length);
    const support = polynomial.support();
    const dividing = support.filter((variable) => polynomial.coefficientOf(variable, 0).isZero);
    if (dividing.length > 0)
      return (
        this.splitOff(
          polynomial,
          dividing.map((variable) => ring.variable(ring.variables[variable])),
        ) ?? []
      );
    const separable = support.filter((variable) => !polynomial.derivative(variable).isZero);
    if (separable.length === 0) return this.factors(frobeniusRoot(polynomial, ring.field.characteristic));
    const [main] = separable.sort((a, b) => polynomial.degreeIn(a) - polynomial.degreeIn(b));
    const [shortest] = [...polynomial.coefficientsOver((variable) => variable === main).values()].sort(
      (a, b) => a.length - b.length,
    );
    return this.splitOff(polynomial, this.factors(shortest)) ?? this.primitiveFactors(polynomial, main);
  }

  /** All the factors, if one of these irreducibles is among them. */
  private splitOff(polynomial: Polynomial, irreducibles: readonly Polynomial[]): Polynomial[] | undefined {
    const { found, rest } = this.divideOut(polynomial, irreducibles);
    return found.length > 0 ? [...found, ...this.factors(rest)] : undefined;
  }

  private divideOut(
    polynomial: Polynomial,
    irreducibles: readonly Polynomial[],
  ): { found: Polynomial[]; rest: Polynomial } {
    let rest = polynomial;
    const found = irreducibles.filter(
      (irreducible) => rest !== (rest = new Divisor(this.algebra, irreducible).divideOut(rest)),
    );
    return { found, rest };
  }

  private primitiveFactors(polynomial: Polynomial, main: number): Polynomial[] {
    const { context, ring } = this.algebra;
    const degree = polynomial.degreeIn(main);
    if (degree === 1) return [polynomial];
    const isUnivariate = polynomial.support().length === 1;
    const dense = new UnivariateRing(ring.field);
    if (isUnivariate) {
      const coefficients = dense.monic(toUnivariate(polynomial, main));
      const repeated = repeatedPart(context, ring.field, coefficients);
      if (repeated.length > 1)
        return this.splitOff(polynomial, this.factors(fromUnivariate(ring, main, repeated))) ?? [];
      return univariateFactors(context, ring.field, coefficients).map((factor) =>
        fromUnivariate(ring, main, factor),
      );
    }
    // A factor has a degree that is a sum of degrees of factors on every line.
    let possibleDegrees = range(degree).slice(1);
    const tried: { line: Line; factors: Univariate<Scalar>[] }[] = [];
    let field = ring.field;
    for (let failures = 0; tried.length < PATIENCE;) {
      const point = ring.variables.map(() => randomElement(field, this.random, 2 + failures + tried.length));
      const line = new Line(context, ring, field, main, point);
      const onLine = new UnivariateRing(field);
      const restriction = onLine.monic(line.restrict(polynomial));
      if (restriction.length === degree + 1 && repeatedPart(context, field, restriction).length === 1) {
        const factors = univariateFactors(context, field, restriction);
        const sums = factors.reduce(
          (known, { length }) => new Set([...known].flatMap((total) => [total, total + length - 1])),
          new Set([0]),
        );
        possibleDegrees = possibleDegrees.filter((possible) => sums.has(possible));
        if (possibleDegrees.length === 0) return [polynomial];
        tried.push({ line, factors });
      } else if (++failures % PATIENCE === 0) {
        const split =
          failures === PATIENCE &&
          tried.length === 0 &&
          this.splitOff(polynomial, this.factors(polynomial.derivative(main)));
        if (split) return split;
        field = this.largerField(1 + failures / PATIENCE);
      }
    }
    const [{ line, factors }] = tried.sort((a, b) => a.factors.length - b.factors.length);
    const leadingFactors = this.factors(leadingCoefficientIn(polynomial, main));
    return line.liftFactors(polynomial, factors, (rest, candidate) => {
      const factor = this.divideOut(candidate, leadingFactors).rest;
      const [cofactor] = new Divisor(this.algebra, factor).quotients([rest]);
      return cofactor && [factor, cofactor];
    });
  }

  /** A small field may have no line on which the roots stay distinct. */
  private largerField(degree: number): Field {
    const { field } = this.algebra.ring;
    return field.characteristic > 0 ? finiteExtension(field, degree) : field;
  }
}
