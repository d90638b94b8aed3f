import { ExtensionField } from "../arithmetic/extension-field";
import { InputError, LimitError } from "../runtime/errors";
import type { Polynomial } from "./polynomial";
import type { Ring } from "./ring";
import { type Expression, ExpressionError, type Factor, parseExpression, unknownName } from "./syntax";

/** Products of terms that expanding one polynomial may take, beyond those written out in its text. */
const MAX_EXPANSION_WORK = 3_000_000;

class Expansion {
  private workLeft: number;
  private readonly named = new Map<string, Polynomial>();

  constructor(
    private readonly ring: Ring,
    textLength: number,
  ) {
    this.workLeft = MAX_EXPANSION_WORK + 20 * textLength;
    for (const name of ring.variables) this.named.set(name, ring.variable(name));
    const { field } = ring;
    if (field instanceof ExtensionField) this.named.set(field.generatorName, ring.constant(field.generator));
  }

  expand(expression: Expression): Polynomial {
    const { ring } = this;
    switch (expression.kind) {
      case "integer":
        return ring.constant(ring.field.fromInteger(BigInt(expression.digits)));
      case "name": {
        const value = this.named.get(expression.name);
        if (!value) throw unknownName(expression, [...this.named.keys()]);
        return value;
      }
      case "parentheses":
        return this.expand(expression.inner);
      case "sum":
        return ring.sum(
          expression.terms.map(({ negative, value }) =>
            negative ? this.expand(value).negated() : this.expand(value),
          ),
        );
      case "product":
        return expression.factors.reduce(
          (product, factor) => this.multiply(product, this.factor(factor), factor.at),
          ring.one,
        );
      case "power":
        return this.expand(expression.base).power(expression.exponent, (a, b) =>
          this.multiply(a, b, expression.at),
        );
    }
  }

  private factor({ divides, value, at }: Factor): Polynomial {
    const { field } = this.ring;
    const factor = this.expand(value);
    if (!divides) return factor;
    if (!factor.isConstant) throw new ExpressionError("only a constant can be a denominator", at);
    if (factor.isZero) {
      const where = field.characteristic > 0 ? ` in characteristic ${field.characteristic}` : "";
      throw new ExpressionError(`the denominator is zero${where}`, at);
    }
    return this.ring.constant(field.invert(factor.coefficients[0]));
  }

  private multiply(a: Polynomial, b: Polynomial, at: number): Polynomial {
    const { field } = this.ring;
    const words = ({ coefficients }: Polynomial): number =>
      coefficients.reduce<number>((total, value) => total + field.size(value), 0);
    this.workLeft -= words(a) * words(b);
    if (this.workLeft < 0) throw new ExpressionError("the polynomial is too large to expand", at);
    return a.times(b);
  }
}

export function readExpression(text: string, place: string): Expression {
  return blaming(place, () => parseExpression(text));
}

/** Reads and expands a polynomial. A fault is reported at `place`. */
export function readPolynomial(ring: Ring, text: string, place: string): Polynomial {
  return blaming(place, () => new Expansion(ring, text.length).expand(parseExpression(text)));
}

function blaming<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof ExpressionError || error instanceof LimitError)
      throw new InputError(place, error.message);
    throw error;
  }
}
