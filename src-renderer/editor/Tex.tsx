import katex from "katex";
import { memo, type ReactElement } from "react";

const OPTIONS = { trust: false, maxSize: 10, throwOnError: false, strict: "ignore" } as const;

/** Inline mathematics, which breaks across lines at its signs. */
export const Tex = memo(function Tex({ latex }: { latex: string }): ReactElement {
  return <span className="tex" dangerouslySetInnerHTML={{ __html: katex.renderToString(latex, OPTIONS) }} />;
});
