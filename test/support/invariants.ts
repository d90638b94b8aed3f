import { linearRelations } from "../../src-engine/polynomials/span";
import { context, printAll, read, readAll, ringOf } from "./algebra";

export const substitute = (text, values) =>
  text.replace(/[A-Za-z]\w*/g, (name) => (Object.hasOwn(values, name) ? `(${values[name]})` : name));

/** f(action) - f for each polynomial, on affine space, by nothing but expanding text. */
function movements(problem, texts) {
  const { variety, group } = problem;
  const ring = ringOf(problem, [...variety.variables, ...group.parameters]);
  const images = Object.fromEntries(variety.variables.map((name, i) => [name, group.action[i]]));
  return texts.map((text) => read(ring, `${substitute(text, images)} - (${text})`));
}

export const isInvariant = (problem, text) => movements(problem, [text])[0].isZero;

/** A basis of the invariants up to a degree. */
export function bruteForceInvariants(problem, degree) {
  const factors = ["1", ...problem.variety.variables];
  const products = (count, from) =>
    count === 0
      ? ["1"]
      : factors
          .slice(from)
          .flatMap((factor, i) => products(count - 1, from + i).map((rest) => `${factor}*${rest}`));
  const monomials = products(degree, 0);
  const ring = ringOf(problem, problem.variety.variables);
  const terms = readAll(ring, monomials);
  const relations = linearRelations(context, movements(problem, monomials));
  return printAll(
    relations.map(({ columns, values }) =>
      ring.sum(values.map((value, i) => terms[columns[i]].scaled(value))),
    ),
  );
}
