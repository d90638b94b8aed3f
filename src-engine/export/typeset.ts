import type { Expression, Factor, Summand } from "../polynomials/syntax";

const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  (
    "α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi " +
    "ρ rho σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi " +
    "Σ Sigma Φ Phi Ψ Psi Ω Omega"
  )
    .split(/ (?=\P{ASCII})/u)
    .flatMap((entry) => entry.split(" ").map((spelling) => [spelling, `\\${entry.slice(2)}`])),
);

const TEXT_COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "∩": "$\\cap$",
  "∞": "$\\infty$",
  "–": "--",
  "—": "---",
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
};

const DIGITS_IN_A_RUN = 30;
const LONGEST_FRACTION = 120;

/** Text that stays text. A character that pdflatex lacks is shown by its code point. */
export function escapeText(text: string): string {
  return text.normalize().replace(/[^A-Za-z0-9 .,;:!?()'*+=/@-]/gu, (character) => {
    if (character in TEXT_COMMANDS) return TEXT_COMMANDS[character];
    if (character in GREEK) return `$${GREEK[character]}$`;
    if ("%&#_${}".includes(character)) return `\\${character}`;
    if (/\s/.test(character)) return " ";
    if (/[!-~À-ÖØ-öø-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž]/.test(character)) return `{${character}}`;
    return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}

function typesetWord(word: string): string {
  if (Object.hasOwn(GREEK, word)) return `{${GREEK[word]}}`;
  if (/^[A-Za-z]$|^[0-9]*$/.test(word)) return word;
  return /^[A-Za-z0-9]+$/.test(word) ? `\\mathit{${word}}` : `\\text{${escapeText(word)}}`;
}

/** `x11` and `x_11` as x₁₁, `x_1_2` as x₁,₂, and `alpha` as α. */
export function typesetName(name: string): string {
  const [head, ...rest] = name.split("_");
  const stem = head.replace(/[0-9]+$/, "");
  const indices = [head.slice(stem.length), ...rest].filter(Boolean);
  return typesetWord(stem) + (indices.length > 0 ? `_{${indices.map(typesetWord).join(",")}}` : "");
}

function typesetInteger(digits: string): string {
  return digits.replace(new RegExp(`\\d{${DIGITS_IN_A_RUN}}(?=\\d)`, "g"), "$&\\allowbreak{}");
}

function typesetQuotient(numerator: string, denominator: Expression): string {
  const below = typeset(denominator.kind === "parentheses" ? denominator.inner : denominator);
  // A line cannot break inside a stacked fraction.
  if (numerator.length + below.length > LONGEST_FRACTION || (numerator + below).includes("\\allowbreak"))
    return `((${numerator})/\\allowbreak ${typeset(denominator)})`;
  return `\\tfrac{${numerator}}{${below}}`;
}

function typesetProduct(factors: readonly Factor[]): string {
  let text = "";
  for (const { divides, value } of factors) {
    if (divides) {
      const [{ value: first }, second] = factors;
      const isWholeNumerator = value === second.value && first.kind === "parentheses";
      text = typesetQuotient(isWholeNumerator ? text.slice(1, -1) : text, value);
      continue;
    }
    const factor = typeset(value);
    const separator =
      text === "" ? "" : /^\d/.test(factor) ? " \\cdot " : /^\\(mathit|text)/.test(factor) ? "\\," : " ";
    text += separator + factor;
  }
  return text;
}

function typesetSum(terms: readonly Summand[]): string {
  return terms
    .map(({ negative, value }, i) => (negative ? "- " : i > 0 ? "+ " : "") + typeset(value))
    .join("\n");
}

/** LaTeX for an expression as it was written, with one term on each line of the source. */
export function typeset(expression: Expression): string {
  switch (expression.kind) {
    case "integer":
      return typesetInteger(expression.digits);
    case "name":
      return typesetName(expression.name);
    case "parentheses":
      return `(${typeset(expression.inner)})`;
    case "power":
      return `${typeset(expression.base)}^{${expression.exponent}}`;
    case "product":
      return typesetProduct(expression.factors);
    case "sum":
      return typesetSum(expression.terms);
  }
}
