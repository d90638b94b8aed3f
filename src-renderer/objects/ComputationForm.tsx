import type { ReactElement } from "react";
import {
  type ComputeKey,
  inputsOf,
  isTaskName,
  type TaskName,
  TASKS,
} from "../../src-engine/tasks/catalogue";
import { namesOf } from "../editor/checks";
import { ChoiceField, PolynomialsField, TextField } from "../editor/fields";
import { desktop } from "../jobs/connection";
import { useWorkbench } from "../shell/workbench";
import { type Computation, groupOf, varietyOf } from "../store/model";
import { useValue } from "../store/observable";

export const INPUT_LABELS: Readonly<Record<ComputeKey, string>> = {
  subalgebra: "Subalgebra",
  ideal: "Ideal",
  second_ideal: "Second ideal",
  elements: "Elements",
  eliminate: "Eliminate",
  order: "Order",
  max_degree: "Degree bound",
  max_rounds: "Round bound",
};

const HINTS: Readonly<Partial<Record<ComputeKey, string>>> = {
  eliminate: "Variables, parted by commas.",
  max_degree: "Stop once every generator up to this degree is known.",
  max_rounds: "Stop after this many rounds of the colon chain.",
};

const ORDERS = [
  { value: "grevlex", label: "Degree reverse lexicographic" },
  { value: "lex", label: "Lexicographic" },
];

const METHODS = [
  { value: "auto", label: "The fastest sound route" },
  { value: "paper", label: "As printed by Derksen and Kemper" },
] as const;

function numberFault(text: string, pattern: RegExp, expected: string): string | undefined {
  return text.trim() === "" || pattern.test(text.trim()) ? undefined : `expected ${expected}`;
}

export function ComputationForm({ computation }: { computation: Computation }): ReactElement {
  const { store } = useWorkbench();
  const items = useValue(store.items);
  const variety = varietyOf(items, computation);
  const hasGroup = groupOf(items, computation) !== undefined;
  const change = (changes: Partial<Computation>): void => store.put({ ...computation, ...changes });
  const description = isTaskName(computation.task) ? TASKS[computation.task] : undefined;
  const tasks = (Object.keys(TASKS) as TaskName[]).map((value) => {
    const disabled = TASKS[value].takesGroup && !TASKS[value].withoutGroup && !hasGroup;
    return { value, disabled, label: TASKS[value].title + (disabled ? " (needs a group)" : "") };
  });
  const chooseTask = (task: TaskName): void =>
    change({ task, name: computation.name === description?.title ? TASKS[task].title : computation.name });

  const input = (key: ComputeKey): ReactElement => {
    const value = computation.inputs[key] ?? "";
    const props = {
      label: INPUT_LABELS[key],
      value,
      onChange: (text: string) => change({ inputs: { ...computation.inputs, [key]: text } }),
    };
    if (key === "order")
      return <ChoiceField key={key} {...props} value={value || "grevlex"} choices={ORDERS} />;
    if (key === "eliminate") return <TextField key={key} {...props} aside={HINTS[key]} />;
    if (key in HINTS)
      return (
        <TextField
          key={key}
          {...props}
          placeholder="none"
          aside={HINTS[key]}
          fault={numberFault(value, /^\d+$/, "a whole number")}
        />
      );
    return <PolynomialsField key={key} {...props} names={variety ? namesOf(variety) : []} />;
  };
  const limit = (
    key: "maxSeconds" | "maxMegabytes",
    label: string,
    aside: string,
    disabled: boolean,
  ): ReactElement => (
    <TextField
      {...{ label, aside, disabled }}
      value={computation[key]}
      placeholder="none"
      fault={numberFault(computation[key], /^(?=.*[1-9])\d*\.?\d+$/, "a positive number")}
      onChange={(text) => change({ [key]: text })}
    />
  );
  const keys = isTaskName(computation.task) ? Object.values(inputsOf(computation.task, hasGroup)).flat() : [];
  return (
    <div className="form">
      <ChoiceField label="Task" value={computation.task} choices={tasks} onChange={chooseTask} />
      {keys.filter((key) => key !== "max_rounds").map(input)}
      <details>
        <summary>Method and limits</summary>
        {description?.hasPrintedMethod && (
          <ChoiceField
            label="Method"
            value={computation.method}
            choices={METHODS}
            onChange={(method) => change({ method })}
          />
        )}
        {keys.filter((key) => key === "max_rounds").map(input)}
        {limit("maxSeconds", "Time limit", "In seconds, counted from each start or resumption.", false)}
        {limit(
          "maxMegabytes",
          "Memory limit",
          desktop ? "In megabytes." : "A browser does not tell how much memory a computation takes.",
          !desktop,
        )}
      </details>
    </div>
  );
}
