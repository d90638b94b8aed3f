import { memo, type ReactElement } from "react";
import { groupBy } from "../../src-engine/runtime/lists";
import { OpenButton } from "../files/buttons";
import { STATE_NAMES } from "../jobs/JobStrip";
import { displayName, type Item, type Run } from "../store/model";
import { newProject, newVariety } from "../store/new-items";
import { useValue } from "../store/observable";
import { DELETED, GALLERY, useWorkbench } from "./workbench";

const BRANCHES = { variety: "Varieties", group: "Groups", computation: "Computations" } as const;

const Entry = memo(function Entry(props: {
  id: string;
  label: string;
  isCurrent: boolean;
  state?: Run["state"];
}): ReactElement {
  const { id, label, isCurrent, state } = props;
  const workbench = useWorkbench();
  return (
    <button
      className="entry"
      aria-current={isCurrent ? "page" : undefined}
      title={label}
      onClick={() => workbench.show(id)}
    >
      <span>{label}</span>
      {state && state !== "finished" && <span className={`dot ${state}`} title={STATE_NAMES[state]} />}
    </button>
  );
});

function NewProjectButton(): ReactElement {
  const workbench = useWorkbench();
  const create = (): void => {
    const project = newProject();
    workbench.add(project, newVariety(project));
  };
  return <button onClick={create}>New project</button>;
}

/** All projects; the one in hand is unfolded. */
export function Tree(): ReactElement {
  const workbench = useWorkbench();
  const items = useValue(workbench.store.items);
  const runs = useValue(workbench.store.runs);
  const selection = useValue(workbench.selection);
  const projectIdOf = (item: Item): string => (item.kind === "project" ? item.id : item.projectId);
  const selected = items.get(selection);
  const present = [...items.values()]
    .filter(({ deletedAt }) => deletedAt === undefined)
    .sort((a, b) => a.createdAt - b.createdAt);
  const unfolded = groupBy(
    present.filter((item) => selected && projectIdOf(item) === projectIdOf(selected)),
    ({ kind }) => kind,
  );
  const entry = (item: Item): ReactElement => (
    <Entry
      id={item.id}
      label={displayName(item)}
      isCurrent={item.id === selection}
      state={runs.get(item.id)?.state}
    />
  );
  const branches = (Object.keys(BRANCHES) as (keyof typeof BRANCHES)[]).filter((kind) => unfolded.has(kind));
  return (
    <nav className="tree" aria-label="Projects">
      <div className="brand">Nullcone</div>
      <div className="buttons">
        <NewProjectButton />
        <OpenButton />
      </div>
      <ul className="projects">
        {present
          .filter(({ kind }) => kind === "project")
          .map((project) => (
            <li key={project.id}>
              {entry(project)}
              {unfolded.get("project")?.includes(project) &&
                branches.map((kind) => (
                  <div key={kind} className="branch">
                    <div className="caption">{BRANCHES[kind]}</div>
                    <ul>
                      {unfolded.get(kind)?.map((item) => (
                        <li key={item.id}>{entry(item)}</li>
                      ))}
                    </ul>
                  </div>
                ))}
            </li>
          ))}
      </ul>
      <Entry id={GALLERY} label="Examples" isCurrent={selection === GALLERY} />
      {present.length < items.size && (
        <Entry id={DELETED} label="Deleted items" isCurrent={selection === DELETED} />
      )}
    </nav>
  );
}
