import type { ReactElement } from "react";
import { ExportButton } from "../files/buttons";
import { STATE_NAMES } from "../jobs/JobStrip";
import { useWorkbench } from "../shell/workbench";
import { displayName, type Project } from "../store/model";
import { newVariety } from "../store/new-items";
import { useValue } from "../store/observable";
import { PageHeader } from "./PageHeader";

export function ProjectPage({ project }: { project: Project }): ReactElement {
  const workbench = useWorkbench();
  const runs = useValue(workbench.store.runs);
  const computations = [...useValue(workbench.store.items).values()]
    .filter(
      (item) => item.kind === "computation" && item.projectId === project.id && item.deletedAt === undefined,
    )
    .sort((a, b) => a.createdAt - b.createdAt);
  return (
    <article>
      <PageHeader item={project}>
        <ExportButton item={project} />
      </PageHeader>
      <p className="lead">
        Define a variety once, let groups act on it, and run any number of computations on each.
      </p>
      <button className="primary" onClick={() => workbench.add(newVariety(project))}>
        New variety
      </button>
      {computations.length > 0 && <h2>Computations</h2>}
      <ul className="listing">
        {computations.map((computation) => {
          const state = runs.get(computation.id)?.state;
          return (
            <li key={computation.id}>
              <button className="link" onClick={() => workbench.show(computation.id)}>
                {displayName(computation)}
              </button>
              <span className="quiet">{state ? STATE_NAMES[state] : "Not run"}</span>
            </li>
          );
        })}
      </ul>
    </article>
  );
}
