import type { Coordinates, ExtensionField } from "../arithmetic/extension-field";
import type { Field, Scalar } from "../arithmetic/field";
import { TextBuilder } from "../runtime/text-builder";
import { ONE } from "./monomials";
import type { Polynomial } from "./polynomial";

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
  const { variables, table, field } = ring;
  const powerTexts = variables.map((): string[] => []);
  const text = new TextBuilder();
  for (let place = 0; place < monomials.length; place++) {
    const coefficient = scalarText(field, coefficients[place]);
    const isNegative = coefficient[0] === "-";
    text.append(place === 0 ? (isNegative ? "-" : "") : isNegative ? " - " : " + ");
    let isBare = monomials[place] !== ONE && (coefficient === "1" || coefficient === "-1");
    if (!isBare) text.append(coefficient, Number(isNegative));
    for (let i = 0; i < variables.length; i++) {
      const exponent = table.exponent(monomials[place], i);
      if (exponent === 0) continue;
      text.append((powerTexts[i][exponent] ??= `*${powerText(variables[i], exponent)}`), Number(isBare));
      isBare = false;
    }
  }
  return text.finish() || "0";
}

/** For messages, which must stay short whatever they quote. */
export function printBriefly(polynomial: Polynomial): string {
  const text = printPolynomial(polynomial);
  return text.length <= 120 ? text : `${text.slice(0, 100)} …`;
}
