import type { Problem } from "./problem";

export type ComputeKey = Exclude<keyof Problem["compute"], "task" | "method">;

export interface TaskDescription {
  readonly title: string;
  readonly needsGroup?: true;
  readonly required: readonly ComputeKey[];
  readonly optional?: readonly ComputeKey[];
  /** Whether `method = "paper"` is another route than the default. */
  readonly hasPrintedMethod?: true;
}

const BOUNDS = ["max_degree", "max_rounds"] as const;

const DESCRIPTIONS = {
  invariants: {
    title: "Invariant ring",
    needsGroup: true,
    required: [],
    optional: BOUNDS,
    hasPrintedMethod: true,
  },
  colon: {
    title: "Colon of a subalgebra",
    required: ["subalgebra", "ideal"],
    optional: BOUNDS,
    hasPrintedMethod: true,
  },
  saturation: {
    title: "Saturation of a subalgebra",
    required: ["subalgebra", "ideal"],
    optional: BOUNDS,
    hasPrintedMethod: true,
  },
  membership: { title: "Subalgebra membership", required: ["subalgebra", "elements"] },
  relations: { title: "Relations of a subalgebra", required: ["subalgebra"] },
  groebner: { title: "Gröbner basis", required: ["ideal"], optional: ["order"] },
  eliminate: { title: "Elimination", required: ["ideal", "eliminate"] },
  dimension: { title: "Dimension and Hilbert series", required: [], optional: ["ideal"] },
  "ideal-intersection": { title: "Intersection of ideals", required: ["ideal", "second_ideal"] },
  "ideal-quotient": { title: "Quotient of ideals", required: ["ideal", "second_ideal"] },
  "ideal-saturation": { title: "Saturation of an ideal", required: ["ideal", "second_ideal"] },
} satisfies Record<string, TaskDescription>;

export type TaskName = keyof typeof DESCRIPTIONS;

/** The tasks that the engine runs, and the keys of `compute` that each reads. */
export const TASKS: Readonly<Record<TaskName, TaskDescription>> = DESCRIPTIONS;

export function isTaskName(name: string): name is TaskName {
  return Object.hasOwn(TASKS, name);
}
