import { type InputHTMLAttributes, type ReactElement, useRef } from "react";
import { useWorkbench } from "../shell/workbench";
import type { Computation, Item } from "../store/model";
import { exportItem, loadCheckpoint, openFile } from "./transfer";

function PickButton(props: {
  label: string;
  testId: string;
  options: InputHTMLAttributes<HTMLInputElement> & { webkitdirectory?: "" };
  onPick: (files: File[]) => void;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{props.label}</button>
      <input
        ref={input}
        type="file"
        hidden
        data-testid={props.testId}
        {...props.options}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise picking the same file again would be no change.
          target.value = "";
          if (files.length > 0) props.onPick(files);
        }}
      />
    </>
  );
}

export function OpenButton(): ReactElement {
  const workbench = useWorkbench();
  const open = ([file]: File[]): void =>
    workbench.attempt(`${file.name} was not opened`, () => openFile(workbench, file));
  return (
    <PickButton label="Open…" testId="open-file" options={{ accept: ".nullcone,.zip,.toml" }} onPick={open} />
  );
}

export function LoadCheckpointButton({ computation }: { computation: Computation }): ReactElement {
  const workbench = useWorkbench();
  const load = (files: File[]): void =>
    workbench.attempt("No checkpoint was loaded", () => loadCheckpoint(workbench, computation, files));
  return (
    <PickButton
      label="Load a checkpoint folder…"
      testId="open-checkpoint"
      options={{ webkitdirectory: "" }}
      onPick={load}
    />
  );
}

export function ExportButton({ item }: { item: Item }): ReactElement {
  const workbench = useWorkbench();
  return (
    <button onClick={() => workbench.attempt("Nothing was exported", () => exportItem(workbench, item))}>
      Export…
    </button>
  );
}
