const MAX_EXPONENT = 1_000_000;
const MAX_NESTING = 200;

/** A polynomial as it was written. `at` is an offset into the text. */
export type Expression =
  | { readonly kind: "integer"; readonly digits: string }
  | { readonly kind: "name"; readonly name: string; readonly at: number }
  | { readonly kind: "sum"; readonly terms: readonly Summand[] }
  | { readonly kind: "product"; readonly factors: readonly Factor[] }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: number; readonly at: number }
  | { readonly kind: "parentheses"; readonly inner: Expression };

export interface Summand {
  readonly negative: boolean;
  readonly value: Expression;
}

export interface Factor {
  readonly divides: boolean;
  readonly value: Expression;
  readonly at: number;
}

export class ExpressionError extends Error {
  constructor(reason: string, at: number) {
    super(`${reason} (at character ${at + 1})`);
  }
}

const NAME = "\\p{L}[\\p{L}0-9_]*";
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const TOKEN = new RegExp(`\\s*(${NAME}|[0-9]+|\\*\\*|\\S|$)`, "uy");

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

function isInteger(token: string): boolean {
  return token[0] >= "0" && token[0] <= "9";
}

class Parser {
  /** Empty at the end of the text. */
  private token = "";
  private at = 0;
  private end = 0;
  private nesting = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  whole(): Expression {
    if (this.token === "") throw new ExpressionError("a polynomial is missing", 0);
    const expression = this.sum();
    if (this.token !== "") throw this.unexpected("an operator");
    return expression;
  }

  private advance(): string {
    const passed = this.token;
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.text)?.[1] ?? "";
    this.end = TOKEN.lastIndex;
    this.at = this.end - this.token.length;
    return passed;
  }

  private sees(...tokens: string[]): boolean {
    return tokens.includes(this.token);
  }

  private unexpected(expected: string): ExpressionError {
    const found = this.token === "" ? "the end" : `"${this.token.slice(0, 40)}"`;
    const hint = this.sees(".") ? "; write a decimal as a fraction" : "";
    return new ExpressionError(`expected ${expected}, but found ${found}${hint}`, this.at);
  }

  private signIsNegative(): boolean {
    let negative = false;
    while (this.sees("+", "-")) if (this.advance() === "-") negative = !negative;
    return negative;
  }

  private sum(): Expression {
    const terms: Summand[] = [];
    do terms.push({ negative: this.signIsNegative(), value: this.product() });
    while (this.sees("+", "-"));
    return terms.length === 1 && !terms[0].negative ? terms[0].value : { kind: "sum", terms };
  }

  private product(): Expression {
    const factors: Factor[] = [{ divides: false, at: this.at, value: this.power() }];
    while (this.sees("*", "/"))
      factors.push({ at: this.at, divides: this.advance() === "/", value: this.signedPower() });
    if (this.sees("(") || isInteger(this.token) || isName(this.token))
      throw this.unexpected('"*" between factors');
    return factors.length === 1 ? factors[0].value : { kind: "product", factors };
  }

  private signedPower(): Expression {
    const negative = this.signIsNegative();
    const value = this.power();
    return negative ? { kind: "parentheses", inner: { kind: "sum", terms: [{ negative, value }] } } : value;
  }

  private power(): Expression {
    const base = this.atom();
    if (!this.sees("^", "**")) return base;
    const { at } = this;
    this.advance();
    if (!isInteger(this.token)) throw this.unexpected("a whole number as the exponent");
    const exponent = Number(this.advance());
    if (exponent > MAX_EXPONENT)
      throw new ExpressionError(`the exponent is too large: the limit is ${MAX_EXPONENT}`, at);
    return { kind: "power", base, exponent, at };
  }

  private atom(): Expression {
    const { at } = this;
    if (isInteger(this.token)) return { kind: "integer", digits: this.advance() };
    if (isName(this.token)) return { kind: "name", name: this.advance(), at };
    if (!this.sees("(")) throw this.unexpected('a number, a name or "("');
    if (++this.nesting > MAX_NESTING)
      throw new ExpressionError(`parentheses nest deeper than the limit of ${MAX_NESTING}`, at);
    this.advance();
    const inner = this.sum();
    if (!this.sees(")")) throw this.unexpected('")"');
    this.advance();
    this.nesting--;
    return { kind: "parentheses", inner };
  }
}

export function parseExpression(text: string): Expression {
  return new Parser(text).whole();
}

/** The names in an expression, each time that they occur. */
export function* namesIn(expression: Expression): Generator<{ name: string; at: number }> {
  switch (expression.kind) {
    case "integer":
      break;
    case "name":
      yield expression;
      break;
    case "sum":
      for (const { value } of expression.terms) yield* namesIn(value);
      break;
    case "product":
      for (const { value } of expression.factors) yield* namesIn(value);
      break;
    case "power":
      yield* namesIn(expression.base);
      break;
    case "parentheses":
      yield* namesIn(expression.inner);
      break;
  }
}

export function unknownName(
  { name, at }: { name: string; at: number },
  known: readonly string[],
): ExpressionError {
  const listed = known.length <= 12 ? known.join(", ") : `${known.slice(0, 12).join(", ")}, …`;
  return new ExpressionError(`"${name.slice(0, 40)}" is not declared; the names here are ${listed}`, at);
}
