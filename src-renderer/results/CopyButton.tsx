import { type ReactElement, useState } from "react";
import { useWorkbench } from "../shell/workbench";

const CONFIRMATION_MS = 1200;

export function CopyButton({ label, content }: { label: string; content: () => string }): ReactElement {
  const workbench = useWorkbench();
  const [isCopied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(content());
    setCopied(true);
    setTimeout(() => setCopied(false), CONFIRMATION_MS);
  };
  return (
    <button className="link" onClick={() => workbench.attempt("Nothing was copied", copy)}>
      {isCopied ? "Copied" : `Copy ${label}`}
    </button>
  );
}
