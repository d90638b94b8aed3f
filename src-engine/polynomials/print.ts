import type { Coordinates, ExtensionField } from "../arithmetic/extension-field";
import type { Field, Scalar } from "../arithmetic/field";
import { cached } from "../runtime/lists";
import type { Monomial } from "./monomials";
import type { Polynomial } from "./polynomial";
import type { Ring } from "./ring";

const monomialTexts = new WeakMap<Ring, Map<Monomial, string>>();

function powerText(name: string, exponent: number): string {
  return exponent === 0 ? "" : exponent === 1 ? name : `${name}^${exponent}`;
}

function termText(coefficient: string, monomial: string): string {
  if (monomial === "") return coefficient;
  return coefficient === "1"
    ? monomial
    : coefficient === "-1"
      ? `-${monomial}`
      : `${coefficient}*${monomial}`;
}

function sumText(terms: readonly string[]): string {
  const signed = terms.map((term, i) =>
    i === 0 ? term : term[0] === "-" ? ` - ${term.slice(1)}` : ` + ${term}`,
  );
  return signed.join("") || "0";
}

/** Residues are written with the least absolute value, and a sum in the generator within parentheses. */
function scalarText(field: Field, value: Scalar): string {
  if (typeof value === "number")
    return String(2 * value > field.characteristic ? value - field.characteristic : value);
  if (typeof value === "bigint") return String(value);
  if ("numerator" in value) return `${value.numerator}/${value.denominator}`;
  const extension = field as ExtensionField;
  const terms = generatorTerms(extension, value);
  if (terms.length === 1) return terms[0];
  return terms[0][0] === "-"
    ? `-(${sumText(generatorTerms(extension, extension.negate(value)))})`
    : `(${sumText(terms)})`;
}

function generatorTerms({ base, generatorName }: ExtensionField, coordinates: Coordinates): string[] {
  return coordinates
    .flatMap((value, power) =>
      base.isZero(value) ? [] : [termText(scalarText(base, value), powerText(generatorName, power))],
    )
    .reverse();
}

/** Expanded, with the coefficient first: `3/2*x^2*y - (w + 1)*z`. */
export function printPolynomial({ ring, monomials, coefficients }: Polynomial): string {
  const known = cached(monomialTexts, ring, () => new Map<Monomial, string>());
  const monomialText = (monomial: Monomial): string =>
    cached(known, monomial, () =>
      ring.variables
        .map((name, i) => powerText(name, ring.table.exponent(monomial, i)))
        .filter(Boolean)
        .join("*"),
    );
  return sumText(
    coefficients.map((value, i) => termText(scalarText(ring.field, value), monomialText(monomials[i]))),
  );
}

/** For messages, which must stay short whatever they quote. */
export function printBriefly(polynomial: Polynomial): string {
  const text = printPolynomial(polynomial);
  return text.length <= 120 ? text : `${text.slice(0, 100)} …`;
}
