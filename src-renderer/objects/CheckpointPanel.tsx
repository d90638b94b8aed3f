import { type ReactElement, useEffect, useState } from "react";
import { ROOT_SCOPE } from "../../src-engine/runtime/journal";
import { LoadCheckpointButton } from "../files/buttons";
import { useWorkbench } from "../shell/workbench";
import { type Computation, isActive } from "../store/model";
import { useValue } from "../store/observable";

function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function CheckpointPanel({ computation }: { computation: Computation }): ReactElement {
  const { store } = useWorkbench();
  const { id } = computation;
  const changedAt = useValue(store.checkpointTimes).get(id);
  const isBusy = isActive(useValue(store.runs).get(id));
  const [bytes, setBytes] = useState(0);
  const [isAsking, setAsking] = useState(false);
  useEffect(() => void store.checkpointBytes(id).then(setBytes), [store, id, changedAt]);
  const discard = (): void => {
    setAsking(false);
    store.saver.saveJournal(id, { added: [], dropped: [ROOT_SCOPE] });
  };
  return (
    <div className="checkpoint buttons">
      <span className="quiet" data-testid="checkpoint">
        {bytes > 0 ? `Checkpoint: ${describeSize(bytes)}` : "No checkpoint"}
      </span>
      {!isBusy && <LoadCheckpointButton computation={computation} />}
      {!isBusy && bytes > 0 && (
        <>
          {isAsking && (
            <button className="danger" onClick={discard}>
              Discard the saved work for good
            </button>
          )}
          <button onClick={() => setAsking(!isAsking)}>{isAsking ? "Keep it" : "Discard…"}</button>
        </>
      )}
    </div>
  );
}
