import { memo, type ReactElement, useState } from "react";
import type { Line, Section, Table } from "../../src-engine/export/outline";
import { typeset } from "../../src-engine/export/typeset";
import { parseExpression } from "../../src-engine/polynomials/syntax";
import { PolynomialView } from "../editor/PolynomialView";
import { Tex } from "../editor/Tex";
import { CopyButton } from "./CopyButton";

const LINES_AT_A_TIME = 30;

const LineView = memo(function LineView({ label, polynomial, remark }: Line): ReactElement {
  return (
    <li>
      <span className="label">
        {label && (
          <>
            <PolynomialView text={label} /> <Tex latex="=" />
          </>
        )}
      </span>
      <PolynomialView text={polynomial} />
      <span className="copy">
        <CopyButton label="text" content={() => polynomial} />
        <CopyButton label="LaTeX" content={() => typeset(parseExpression(polynomial))} />
      </span>
      <span className="remark">{remark}</span>
    </li>
  );
});

export function SectionView({ heading, lines }: Section): ReactElement {
  const [shown, setShown] = useState(LINES_AT_A_TIME);
  return (
    <>
      <h2>
        {heading}
        <CopyButton
          label="all as text"
          content={() => lines.map(({ polynomial }) => polynomial).join(",\n")}
        />
      </h2>
      <ol className="lines" aria-label={heading}>
        {lines.slice(0, shown).map((line, index) => (
          <LineView key={index} {...line} />
        ))}
      </ol>
      {lines.length > shown && (
        <button onClick={() => setShown(shown + LINES_AT_A_TIME)}>
          Show more of the other {lines.length - shown}
        </button>
      )}
    </>
  );
}

export function TableView({ heading, columns, rows }: Table): ReactElement {
  return (
    <>
      <h2>{heading}</h2>
      <table aria-label={heading}>
        <thead>
          <tr>
            {columns.map(({ latex }) => (
              <th key={latex}>
                <Tex latex={latex} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
