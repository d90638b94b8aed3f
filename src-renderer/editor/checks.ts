import { ExpressionError, namesIn, parseExpression, unknownName } from "../../src-engine/polynomials/syntax";
import { InputError } from "../../src-engine/runtime/errors";
import { readGeneratorName } from "../../src-engine/tasks/field-syntax";
import type { Variety } from "../store/model";
import { splitWords } from "../store/problem-of";

// Checks that are quick enough for every keystroke. The engine makes the rest.

/** The reason why the check fails, if it does. */
export function faultOf(check: () => unknown): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}

export function polynomialFault(text: string, names: readonly string[]): string | undefined {
  return faultOf(() => {
    for (const occurrence of namesIn(parseExpression(text))) {
      if (!names.includes(occurrence.name)) throw unknownName(occurrence, names);
    }
  });
}

/** The generator of the field, if there is a well-formed extension. */
export function constantsOf({ extension }: Variety): string[] {
  return extension.trim() && !faultOf(() => readGeneratorName(extension))
    ? [readGeneratorName(extension)]
    : [];
}

export function namesOf(variety: Variety): string[] {
  return [...splitWords(variety.variables), ...constantsOf(variety)];
}
