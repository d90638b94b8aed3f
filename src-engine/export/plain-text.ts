import type { Problem } from "../tasks/problem";
import { describeStanding, type Result } from "../tasks/result";
import { type Line, remarksOf, sectionsOf, statementOf } from "./outline";

function printLine({ label, polynomial, degree, remark }: Line): string {
  const aside = degree === undefined ? remark : `degree ${degree}`;
  return `  ${label ? `${label} = ` : ""}${polynomial}${aside ? `    (${aside})` : ""}`;
}

/** A control character in a title must not reach the terminal. */
export function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function plainText(problem: Problem, result: Result): string {
  const statement = statementOf(problem, result).map((part) =>
    typeof part === "string" ? part : part.plain,
  );
  const paragraphs = [
    problem.title ? [withoutControls(problem.title)] : [],
    [statement.join(""), describeStanding(result)],
    ...sectionsOf(problem, result).map(({ heading, lines }) => [heading, ...lines.map(printLine)]),
    remarksOf(problem, result),
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
