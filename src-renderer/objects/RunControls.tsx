import type { ReactElement } from "react";
import { describeDuration } from "../../src-engine/runtime/progress";
import type { ComputeKey } from "../../src-engine/tasks/catalogue";
import type { Failure } from "../../src-engine/tasks/protocol";
import { JobProgress } from "../jobs/JobProgress";
import { STATE_NAMES } from "../jobs/JobStrip";
import { useWorkbench } from "../shell/workbench";
import { type Computation, groupOf, varietyOf } from "../store/model";
import { useValue } from "../store/observable";
import { splitWords } from "../store/problem-of";
import { INPUT_LABELS } from "./ComputationForm";

/** A failure in the words of the forms, with a way to the page that holds the faulty input. */
function FailureBanner({
  computation,
  failure,
}: {
  computation: Computation;
  failure: Failure;
}): ReactElement {
  const workbench = useWorkbench();
  const items = useValue(workbench.store.items);
  const variety = varietyOf(items, computation);
  const [, table, key = table, entry] = /^([^.[]*)(?:\.(\w+))?(?:\[(\d+)\])?/.exec(failure.place) ?? [];
  const owner =
    table === "group"
      ? groupOf(items, computation)
      : ["field", "extension", "variety"].includes(table)
        ? variety
        : undefined;
  const isImage = entry && (key === "action" || key === "derivation");
  const label = INPUT_LABELS[key as ComputeKey] ?? key.charAt(0).toUpperCase() + key.slice(1);
  const place = isImage
    ? `Image of ${splitWords(variety?.variables ?? "")[Number(entry) - 1]}`
    : entry
      ? `${label}, entry ${entry}`
      : label;
  const heading = failure.kind === "internal" ? "A fault in Nullcone" : place;
  return (
    <p className="banner fault" role="alert">
      <span>
        {heading
          ? `${heading}: ${failure.reason}.`
          : `${failure.reason.charAt(0).toUpperCase()}${failure.reason.slice(1)}.`}
      </span>
      {owner && <button onClick={() => workbench.show(owner.id)}>Edit the {owner.kind}</button>}
    </p>
  );
}

export function RunControls({ computation, verb }: { computation: Computation; verb: string }): ReactElement {
  const { store, queue } = useWorkbench();
  const { id } = computation;
  const run = useValue(store.runs).get(id);
  const job = useValue(queue.jobs).get(id);
  const time = run && run.milliseconds >= 1000 ? ` after ${describeDuration(run.milliseconds)}` : "";
  return (
    <>
      <div className="controls" role="group" aria-label="Run">
        {job ? (
          <>
            <button onClick={() => queue.halt(id, "paused")}>Pause</button>
            <button onClick={() => queue.halt(id, "stopped")}>Stop</button>
          </>
        ) : (
          <button className="primary" onClick={() => queue.submit(computation)}>
            {verb}
          </button>
        )}
        {job && run?.state === "running" ? (
          <JobProgress id={id} job={job} />
        ) : (
          run && (
            <span className="quiet" data-testid="state">
              {STATE_NAMES[run.state] + (job ? "" : time)}
            </span>
          )
        )}
      </div>
      {run?.failure && <FailureBanner computation={computation} failure={run.failure} />}
    </>
  );
}
