import type { ReactElement } from "react";
import { Gallery } from "../gallery/Gallery";
import { JobStrip } from "../jobs/JobStrip";
import { ComputationPage } from "../objects/ComputationPage";
import { DeletedPage } from "../objects/DeletedPage";
import { GroupPage } from "../objects/GroupPage";
import { ProjectPage } from "../objects/ProjectPage";
import { VarietyPage } from "../objects/VarietyPage";
import { useValue } from "../store/observable";
import { PageBoundary } from "./PageBoundary";
import { Tree } from "./Tree";
import { DELETED, useWorkbench } from "./workbench";

function Page({ id }: { id: string }): ReactElement {
  const item = useValue(useWorkbench().store.items).get(id);
  if (id === DELETED) return <DeletedPage />;
  if (!item || item.deletedAt !== undefined) return <Gallery />;
  switch (item.kind) {
    case "project":
      return <ProjectPage project={item} />;
    case "variety":
      return <VarietyPage variety={item} />;
    case "group":
      return <GroupPage group={item} />;
    case "computation":
      return <ComputationPage computation={item} />;
  }
}

function Notices(): ReactElement {
  const workbench = useWorkbench();
  const notice = useValue(workbench.notice);
  const fault = useValue(workbench.store.saver.fault);
  const isSaving = useValue(workbench.store.saver.isBusy);
  return (
    <div className="notices" data-testid="notices" aria-busy={isSaving}>
      {fault && (
        <p className="banner fault" role="alert">
          Changes cannot be saved: {fault}. What was stored is intact. Keep this window open; saving is tried
          again every few seconds.
        </p>
      )}
      {notice && (
        <p className={notice.isFault ? "banner fault" : "banner"} role={notice.isFault ? "alert" : "status"}>
          <span>{notice.text}</span>
          {notice.undo && <button onClick={notice.undo}>Undo</button>}
          <button onClick={() => workbench.notice.set(undefined)}>Dismiss</button>
        </p>
      )}
    </div>
  );
}

export function App(): ReactElement {
  const selection = useValue(useWorkbench().selection);
  return (
    <div className="workbench">
      <Tree />
      <Notices />
      <main key={selection}>
        <PageBoundary>
          <Page id={selection} />
        </PageBoundary>
      </main>
      <JobStrip />
    </div>
  );
}
