import { type ReactElement, useEffect, useMemo, useState } from "react";
import { InputError } from "../../src-engine/runtime/errors";
import { endlessWarning } from "../../src-engine/tasks/catalogue";
import type { Problem } from "../../src-engine/tasks/problem";
import { ExportButton } from "../files/buttons";
import { ResultView } from "../results/ResultView";
import { useWorkbench } from "../shell/workbench";
import { type Computation, isActive, type Items, type Outcome, type Run } from "../store/model";
import { useValue } from "../store/observable";
import { problemKey, problemOf, unboundedKey } from "../store/problem-of";
import { CheckpointPanel } from "./CheckpointPanel";
import { ComputationForm } from "./ComputationForm";
import { PageHeader } from "./PageHeader";
import { RunControls } from "./RunControls";

function wellFormedProblem(items: Items, computation: Computation): Problem | undefined {
  try {
    return problemOf(items, computation);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function verbFor(problem: Problem | undefined, run: Run | undefined, latest: Outcome | undefined): string {
  if (!problem || !run || run.state === "failed") return "Run";
  if (run.problemKey === problemKey(problem)) return run.state === "finished" ? "Run again" : "Resume";
  const onlyBoundsDiffer =
    latest?.result.status === "partial" && unboundedKey(latest.problem) === unboundedKey(problem);
  return onlyBoundsDiffer ? "Continue to the new bound" : "Run";
}

export function ComputationPage({ computation }: { computation: Computation }): ReactElement {
  const workbench = useWorkbench();
  const { store } = workbench;
  const { id } = computation;
  const items = useValue(store.items);
  const run = useValue(store.runs).get(id);
  const { finished, partial } = useValue(store.outcomes).get(id) ?? {};
  useEffect(
    () => workbench.attempt("The result cannot be read", () => workbench.store.loadOutcomes(id)),
    [workbench, id],
  );
  const problem = useMemo(() => wellFormedProblem(items, computation), [items, computation]);
  const view = (outcome: Outcome): ReactElement => (
    <ResultView
      outcome={outcome}
      title={computation.name}
      isStale={!problem || unboundedKey(problem) !== unboundedKey(outcome.problem)}
    />
  );
  const latest = partial ?? finished;
  return (
    <article>
      <PageHeader item={computation}>
        <ExportButton item={computation} />
      </PageHeader>
      <ComputationForm computation={computation} />
      <RunControls computation={computation} verb={verbFor(problem, run, latest)} />
      {isActive(run) && problem && <p className="quiet">{endlessWarning(problem)}</p>}
      {latest && view(latest)}
      {partial && finished && <Earlier>{() => view(finished)}</Earlier>}
      <CheckpointPanel computation={computation} />
    </article>
  );
}

/** Typeset only once it is opened. */
function Earlier({ children }: { children: () => ReactElement }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The last finished result</summary>
      {isOpen && children()}
    </details>
  );
}
