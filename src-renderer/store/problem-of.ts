import { type ComputeKey, inputsOf, isTaskName, TASKS } from "../../src-engine/tasks/catalogue";
import { InputError } from "../../src-engine/runtime/errors";
import { digest } from "../../src-engine/runtime/chunks";
import { type Problem, validateProblem } from "../../src-engine/tasks/problem";
import type { Limits } from "../../src-engine/tasks/protocol";
import { type Computation, type Group, groupOf, type Items, varietyOf } from "./model";

export function splitWords(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** Polynomials are parted by commas or lines. A line that ends in an operator goes on in the next. */
export function splitPolynomials(text: string): string[] {
  return text
    .replace(/([-+*/^(])[^\S\n]*\n/g, "$1 ")
    .split(/[,\n]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** What an empty box stands for: the variable is fixed. */
export function defaultImage(form: Group["form"], variable: string): string {
  return form === "derivation" ? "0" : variable;
}

export function imageOf(group: Group, name: string): string {
  return group[group.form].find(({ variable }) => variable === name)?.image ?? "";
}

/** Names that have an image, but are no longer variables. */
export function strayNames(group: Group, variables: readonly string[]): string[] {
  return group[group.form].map(({ variable }) => variable).filter((name) => !variables.includes(name));
}

function groupTable(group: Group, variables: readonly string[]): Problem["group"] {
  const [stray] = strayNames(group, variables);
  if (stray) throw new InputError("group", `it has an image for ${stray}, which is no longer a variable`);
  const images = variables.map(
    (variable) => imageOf(group, variable).trim() || defaultImage(group.form, variable),
  );
  return group.form === "derivation"
    ? { type: group.type, derivation: images }
    : { type: group.type, parameters: splitWords(group.parameters), action: images };
}

function inputValue(key: ComputeKey, text: string): unknown {
  if (key === "max_degree" || key === "max_rounds") return Number(text);
  return key === "order" ? text : key === "eliminate" ? splitWords(text) : splitPolynomials(text);
}

/** The problem that a computation stands for, as a problem file would give it. Throws an InputError. */
export function problemOf(items: Items, computation: Computation): Problem {
  const variety = varietyOf(items, computation);
  const group = groupOf(items, computation);
  const { name, task, method, inputs } = computation;
  if (!variety) throw new InputError("variety", "the computation has no variety");
  if (!isTaskName(task)) throw new InputError("compute.task", "this version does not have the task");
  const { takesGroup, hasPrintedMethod } = TASKS[task];
  const { required, optional } = inputsOf(task, group !== undefined);
  const textOf = (key: ComputeKey): string => inputs[key]?.trim() ?? "";
  const keys = [...required, ...optional.filter((key) => textOf(key) !== "")];
  const variables = splitWords(variety.variables);
  const equations = splitPolynomials(variety.equations);
  const weights = splitWords(variety.weights).map(Number);
  return validateProblem({
    title: name,
    field: variety.field.trim(),
    ...(variety.extension.trim() && { extension: variety.extension.trim() }),
    variety: {
      variables,
      ...(equations.length > 0 && { equations }),
      ...(weights.length > 0 && { weights }),
    },
    ...(takesGroup && group && { group: groupTable(group, variables) }),
    compute: {
      task,
      ...(hasPrintedMethod && method !== "auto" && { method }),
      ...Object.fromEntries(keys.map((key) => [key, inputValue(key, textOf(key))])),
    },
  });
}

export function limitsOf({ maxSeconds, maxMegabytes }: Computation): Limits {
  const limit = (place: string, text: string): number => {
    if (text.trim() === "") return Infinity;
    if (!(Number(text) > 0)) throw new InputError(place, "expected a positive number");
    return Number(text);
  };
  return { maxSeconds: limit("Time limit", maxSeconds), maxMegabytes: limit("Memory limit", maxMegabytes) };
}

/** The same for two problems that differ only in their titles. */
export function problemKey(problem: Problem): string {
  return digest({ ...problem, title: undefined });
}

/** The same for two problems that differ only in their titles and bounds. */
export function unboundedKey(problem: Problem): string {
  return problemKey({
    ...problem,
    compute: { ...problem.compute, max_degree: undefined, max_rounds: undefined },
  });
}
