import { memo, type ReactElement } from "react";
import { latexDocument } from "../../src-engine/export/latex";
import { remarksOf, sectionsOf, tablesOf } from "../../src-engine/export/outline";
import { statementOf } from "../../src-engine/export/statement";
import { describeStanding } from "../../src-engine/tasks/result";
import { Tex } from "../editor/Tex";
import { download } from "../files/download";
import type { Outcome } from "../store/model";
import { SectionView, TableView } from "./SectionView";

/** The statement as a theorem would give it, its standing, and then the polynomials. */
export const ResultView = memo(function ResultView(props: {
  outcome: Outcome;
  title: string;
  isStale: boolean;
}): ReactElement {
  const {
    outcome: { problem, result },
    title,
    isStale,
  } = props;
  return (
    <section className="result" aria-label="Result">
      {isStale && <p className="banner">Stale: the input has changed since this was computed.</p>}
      <div className={`theorem ${result.status}`}>
        <p className="statement">
          {statementOf(problem, result).map((part, index) =>
            typeof part === "string" ? part : <Tex key={index} latex={part.latex} />,
          )}
        </p>
        <p className="standing">{describeStanding(result)}</p>
      </div>
      {sectionsOf(problem, result).map((section) => (
        <SectionView key={section.heading} {...section} />
      ))}
      {tablesOf(result).map((table) => (
        <TableView key={table.heading} {...table} />
      ))}
      <div className="remarks">
        {remarksOf(problem, result).map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
      </div>
      <div className="buttons">
        <button onClick={() => download(title, "tex", latexDocument({ ...problem, title }, result))}>
          Save as LaTeX
        </button>
        <button onClick={() => download(title, "json", JSON.stringify(result, undefined, 2))}>
          Save as JSON
        </button>
      </div>
    </section>
  );
});
