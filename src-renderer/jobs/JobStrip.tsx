import type { ReactElement } from "react";
import { useWorkbench } from "../shell/workbench";
import { displayName, isActive, type Run } from "../store/model";
import { useValue } from "../store/observable";
import { JobProgress } from "./JobProgress";

export const STATE_NAMES: Readonly<Record<Run["state"], string>> = {
  queued: "Waiting for a free core",
  running: "Running",
  paused: "Paused",
  stopped: "Stopped",
  interrupted: "Interrupted",
  finished: "Finished",
  failed: "Failed",
};

/** The computations that are under way, or were when they were paused or interrupted. */
export function JobStrip(): ReactElement {
  const workbench = useWorkbench();
  const { store, queue } = workbench;
  const items = useValue(store.items);
  const jobs = useValue(queue.jobs);
  const rows = [...useValue(store.runs).values()].flatMap((run) => {
    const computation = items.get(run.id);
    const isOpen = isActive(run) || run.state === "paused" || run.state === "interrupted";
    if (!isOpen || computation?.kind !== "computation" || computation.deletedAt !== undefined) return [];
    const project = items.get(computation.projectId);
    const job = jobs.get(run.id);
    return (
      <li key={run.id}>
        <span className={`dot ${run.state}`} />
        <button className="link name" onClick={() => workbench.show(run.id)}>
          {project && `${displayName(project)}: `}
          {displayName(computation)}
        </button>
        {job && run.state === "running" ? (
          <JobProgress id={run.id} job={job} />
        ) : (
          <span className="progress">{STATE_NAMES[run.state]}</span>
        )}
        {job ? (
          <button onClick={() => queue.halt(run.id, "paused")}>Pause</button>
        ) : (
          <button onClick={() => queue.submit(computation)}>Resume</button>
        )}
        <button onClick={() => queue.halt(run.id, "stopped")}>Stop</button>
      </li>
    );
  });
  return (
    <footer className="strip" aria-label="Jobs">
      <ul>{rows.length > 0 ? rows : <li className="quiet">Nothing is running.</li>}</ul>
    </footer>
  );
}
