import { intersect, quotient, saturate } from "../ideals/operations";
import { Context } from "../runtime/context";
import { InputError } from "../runtime/errors";
import { type ComputeKey, isTaskName, type TaskName, TASKS } from "./catalogue";
import { binaryIdealTask, dimensionTask, eliminateTask, groebnerTask } from "./ideal-tasks";
import { invariantsTask } from "./invariants-task";
import type { Problem } from "./problem";
import { type Answer, type Result, resultOf } from "./result";
import { Setting } from "./setting";
import { colonTask, membershipTask, relationsTask, saturationTask } from "./subalgebra-tasks";

const SOLVERS: Record<TaskName, (setting: Setting) => Answer> = {
  invariants: invariantsTask,
  colon: colonTask,
  saturation: saturationTask,
  membership: membershipTask,
  relations: relationsTask,
  groebner: groebnerTask,
  eliminate: eliminateTask,
  dimension: dimensionTask,
  "ideal-intersection": binaryIdealTask(intersect),
  "ideal-quotient": binaryIdealTask(quotient),
  "ideal-saturation": binaryIdealTask(saturate),
};

/** A key that a task would ignore is refused: its author expects it to have an effect. */
function checkedTask({ task, method, ...inputs }: Problem["compute"]): TaskName {
  if (!isTaskName(task)) {
    throw new InputError(
      "compute.task",
      `this version has no task ${JSON.stringify(task.slice(0, 40))}; its tasks are ${Object.keys(TASKS).join(", ")}`,
    );
  }
  if (method === "integral-closure")
    throw new InputError("compute.method", "this method is for connected reductive groups");
  const { required, optional = [] } = TASKS[task];
  const given = (Object.keys(inputs) as ComputeKey[]).filter((key) => inputs[key] !== undefined);
  const missing = required.find((key) => !given.includes(key));
  if (missing) throw new InputError(`compute.${missing}`, `this key is missing: the task "${task}" needs it`);
  const unused = given.find((key) => !required.includes(key) && !optional.includes(key));
  if (unused) throw new InputError(`compute.${unused}`, `the task "${task}" does not take this key`);
  return task;
}

/** Runs a problem to its end or its bounds. `onPartial` hears of what is known on the way. */
export function solve(
  problem: Problem,
  context: Context = new Context(),
  onPartial?: (result: Result) => void,
): Result {
  const task = checkedTask(problem.compute);
  context.enter({ name: "Checking the input" });
  const setting = new Setting(context, problem, (answer) => onPartial?.(resultOf(task, answer)));
  return resultOf(task, SOLVERS[task](setting));
}
