import { intersect, quotient, saturate } from "../ideals/operations";
import { Context } from "../runtime/context";
import { InputError } from "../runtime/errors";
import { type ComputeKey, inputsOf, isTaskName, type TaskName, TASKS } from "./catalogue";
import {
  binaryIdealTask,
  dimensionTask,
  eliminateTask,
  groebnerTask,
  minimalPrimesTask,
  radicalTask,
} from "./ideal-tasks";
import { colonFormTask, invariantsTask } from "./invariant-tasks";
import { locusTask, quasiAffineTask } from "./locus-tasks";
import type { Problem } from "./problem";
import { type Answer, type Result, resultOf } from "./result";
import { Setting } from "./setting";
import {
  colonTask,
  fieldIntersectionTask,
  genericFreenessTask,
  regularFunctionsTask,
  membershipTask,
  relationsTask,
  saturationTask,
} from "./subalgebra-tasks";

const SOLVERS: Record<TaskName, (setting: Setting) => Answer> = {
  invariants: invariantsTask,
  "colon-form": colonFormTask,
  "quasi-affine": quasiAffineTask,
  locus: locusTask,
  colon: colonTask,
  "regular-functions": regularFunctionsTask,
  "field-intersection": fieldIntersectionTask,
  "generic-freeness": genericFreenessTask,
  radical: radicalTask,
  "minimal-primes": minimalPrimesTask,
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
function checkedTask({ group, compute: { task, method, ...inputs } }: Problem): TaskName {
  if (!isTaskName(task)) {
    throw new InputError(
      "compute.task",
      `this version has no task ${JSON.stringify(task.slice(0, 40))}; its tasks are ${Object.keys(TASKS).join(", ")}`,
    );
  }
  if (method === "integral-closure")
    throw new InputError("compute.method", "this method is for connected reductive groups");
  const { required, optional } = inputsOf(task, group !== undefined);
  const given = (Object.keys(inputs) as ComputeKey[]).filter((key) => inputs[key] !== undefined);
  const missing = required.find((key) => !given.includes(key));
  if (missing) throw new InputError(`compute.${missing}`, `this key is missing: the task "${task}" needs it`);
  const unused = given.find((key) => !required.includes(key) && !optional.includes(key));
  if (unused)
    throw new InputError(
      `compute.${unused}`,
      `the task "${task}" does not take this key${group && TASKS[task].withoutGroup?.includes(unused) ? " beside a group" : ""}`,
    );
  return task;
}

/** Runs a problem to its end or its bounds. `onPartial` hears of what is known on the way. */
export function solve(
  problem: Problem,
  context: Context = new Context(),
  onPartial?: (result: Result) => void,
): Result {
  const task = checkedTask(problem);
  context.enter({ name: "Checking the input" });
  const finish = ({ notes = [], ...answer }: Answer): Result =>
    resultOf(task, { ...answer, assumptions: [...setting.assumptions], notes: [...setting.notes, ...notes] });
  const setting: Setting = new Setting(context, problem, (answer) => onPartial?.(finish(answer)));
  return finish(SOLVERS[task](setting));
}
