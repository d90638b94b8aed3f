import { memo, type ReactElement, useMemo, useState } from "react";
import { counted } from "../../src-engine/export/formula";
import { typeset } from "../../src-engine/export/typeset";
import { parseExpression } from "../../src-engine/polynomials/syntax";
import { Tex } from "./Tex";

const FIRST_TERMS = 10;
const MOST_TERMS_UNFOLDED = 16;
const TERMS_ON_A_PAGE = 120;

/** Where each term begins. Only the terms on view are parsed, however long the polynomial is. */
function termStarts(text: string): number[] {
  const starts = [0];
  let depth = 0;
  let afterOperand = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === "(") depth++;
    else if (character === ")") depth--;
    else if (depth === 0 && afterOperand && (character === "+" || character === "-")) starts.push(i);
    if (character > " ") afterOperand = !"+-*/^(".includes(character);
  }
  return starts;
}

/** A well-formed polynomial, typeset. A long one shows its first terms, and opens page by page. */
export const PolynomialView = memo(function PolynomialView({ text }: { text: string }): ReactElement {
  const starts = useMemo(() => termStarts(text), [text]);
  const [chosenPage, setPage] = useState<number | undefined>(undefined);
  const lastPage = Math.floor((starts.length - 1) / TERMS_ON_A_PAGE);
  const page = chosenPage === undefined ? undefined : Math.min(chosenPage, lastPage);
  const first = (page ?? 0) * TERMS_ON_A_PAGE;
  const isLong = starts.length > MOST_TERMS_UNFOLDED;
  const end = Math.min(starts.length, first + (isLong && page === undefined ? FIRST_TERMS : TERMS_ON_A_PAGE));
  const shown = text.slice(starts[first], starts.at(end));
  const before = first === 0 ? "" : shown.startsWith("+") ? "\\cdots + " : "\\cdots ";
  const after = end < starts.length ? ` ${text[starts[end]]} \\cdots` : "";
  return (
    <span className="polynomial">
      <Tex latex={before + typeset(parseExpression(shown)) + after} />
      {isLong && (
        <span className="pager">
          {page === undefined ? (
            <button className="link" onClick={() => setPage(0)}>
              {counted(starts.length, "term")}
            </button>
          ) : (
            <>
              {lastPage > 0 && `terms ${first + 1} to ${end} of ${starts.length}`}
              {page > 0 && (
                <button className="link" onClick={() => setPage(page - 1)}>
                  previous
                </button>
              )}
              {page < lastPage && (
                <button className="link" onClick={() => setPage(page + 1)}>
                  next
                </button>
              )}
              <button className="link" onClick={() => setPage(undefined)}>
                fold
              </button>
            </>
          )}
        </span>
      )}
    </span>
  );
});
