import type { ReactElement } from "react";
import index from "../../resources/examples/index.json";
import { fieldFormula } from "../../src-engine/export/formula";
import { parseProblem, type Problem } from "../../src-engine/tasks/problem";
import { Tex } from "../editor/Tex";
import { useWorkbench } from "../shell/workbench";
import { projectFromProblem } from "../store/new-items";

const FILES = import.meta.glob<string>("../../resources/examples/*.toml", {
  query: "?raw",
  import: "default",
  eager: true,
});

const EXAMPLES = index.map((entry) => ({
  ...entry,
  problem: parseProblem(FILES[`../../resources/examples/${entry.file}.toml`]),
}));

export function Gallery(): ReactElement {
  const workbench = useWorkbench();
  const run = (problem: Problem): void => {
    const { items, computation } = projectFromProblem(problem, "Example");
    workbench.add(...items);
    workbench.queue.submit(computation);
  };
  return (
    <article>
      <h1>Examples</h1>
      <p className="lead">
        Each opens as a project of its own, and is computed on the spot. To enter your own action, start a new
        project.
      </p>
      <ul className="gallery">
        {EXAMPLES.map(({ file, problem, summary, source }) => (
          <li key={file}>
            <button onClick={() => run(problem)}>
              <strong>{problem.title}</strong>
              <span>{summary}</span>
              <span className="credit quiet">
                <span>{source}</span>
                <Tex latex={fieldFormula(problem).latex} />
              </span>
            </button>
          </li>
        ))}
      </ul>
    </article>
  );
}
