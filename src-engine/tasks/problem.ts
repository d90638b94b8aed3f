import { parse as parseToml, stringify as stringifyToml, TomlError } from "smol-toml";
import * as v from "valibot";
import { MAX_WEIGHT } from "../arithmetic/lattice";
import { InputError } from "../runtime/errors";

const MAX_VARIABLES = 1000;

const text = v.string("expected text in quotes");
const list = <Item extends v.GenericSchema>(item: Item): v.ArraySchema<Item, string> =>
  v.array(item, "expected a list in square brackets");
const polynomial = v.pipe(
  v.union([v.string(), v.pipe(v.number(), v.safeInteger())], "expected a polynomial in quotes"),
  v.transform(String),
);
const polynomials = list(polynomial);
const names = v.pipe(
  list(text),
  v.maxLength(MAX_VARIABLES, `there are more names than the limit of ${MAX_VARIABLES}`),
);
const wholeNumber = (least: number, most: number): v.GenericSchema<number> => {
  const message = `expected a whole number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
};
const oneOf = <const Options extends readonly string[]>(
  options: Options,
): v.PicklistSchema<Options, string> =>
  v.picklist(options, `expected one of ${options.map((option) => `"${option}"`).join(", ")}`);
const table = <Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, (issue: v.StrictObjectIssue) => string> =>
  v.strictObject(entries, (issue) => {
    if (issue.expected === "never")
      return `there is no such key; the keys here are ${Object.keys(entries).join(", ")}`;
    return issue.received === "undefined" ? "this key is missing" : "expected a table of keys";
  });

export const problemSchema = table({
  title: v.optional(text),
  field: text,
  extension: v.optional(polynomial),
  variety: table({
    variables: v.pipe(names, v.minLength(1, "there must be at least one variable")),
    equations: v.optional(polynomials),
    weights: v.optional(list(wholeNumber(1, MAX_WEIGHT))),
  }),
  group: v.optional(
    table({
      type: oneOf(["additive", "unipotent", "reductive", "finite", "general"]),
      parameters: v.optional(names),
      equations: v.optional(polynomials),
      action: v.optional(polynomials),
      derivation: v.optional(polynomials),
      generators: v.optional(list(polynomials)),
      radical: v.optional(table({ parameters: names, action: polynomials })),
    }),
  ),
  compute: table({
    task: text,
    method: v.optional(oneOf(["auto", "paper", "integral-closure"])),
    max_degree: v.optional(wholeNumber(0, 1e9)),
    max_rounds: v.optional(wholeNumber(0, 1e9)),
    subalgebra: v.optional(polynomials),
    ideal: v.optional(polynomials),
    second_ideal: v.optional(polynomials),
    elements: v.optional(polynomials),
    eliminate: v.optional(names),
    order: v.optional(oneOf(["grevlex", "lex"])),
  }),
});

export type Problem = v.InferOutput<typeof problemSchema>;

/** Checks the shape of a problem. Its mathematics is checked when it runs. */
export function validateProblem(data: unknown): Problem {
  const parsed = v.safeParse(problemSchema, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [{ path = [], message }] = parsed.issues;
  const place = path
    .map(({ key }) => (typeof key === "number" ? `[${key + 1}]` : `.${String(key)}`))
    .join("");
  throw new InputError(place.slice(1), message);
}

export function parseProblem(source: string): Problem {
  try {
    return validateProblem(parseToml(source));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new InputError(`line ${error.line}, column ${error.column}`, `this is not valid TOML: ${cause}`);
  }
}

export function printProblem(problem: Problem): string {
  return stringifyToml(problem);
}
