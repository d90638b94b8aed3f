import type { Problem } from "./problem";

export type ComputeKey = Exclude<keyof Problem["compute"], "task" | "method">;

export interface TaskDescription {
  readonly title: string;
  readonly takesGroup?: true;
  /** Keys that stand in for the group, where they can. */
  readonly withoutGroup?: readonly ComputeKey[];
  readonly required: readonly ComputeKey[];
  readonly optional?: readonly ComputeKey[];
  /** Whether `method = "paper"` is another route than the default. */
  readonly hasPrintedMethod?: true;
  /** When a run without a bound goes on for ever. */
  readonly endless?: string;
}

const BOUNDS = ["max_degree", "max_rounds"] as const;
const COLON_KEYS = ["subalgebra", "ideal"] as const;
const CHAIN = {
  optional: BOUNDS,
  hasPrintedMethod: true,
  endless: "if the ring is not finitely generated",
} as const;

const DESCRIPTIONS = {
  invariants: { title: "Invariant ring", takesGroup: true, required: [], ...CHAIN },
  "quasi-affine": {
    title: "Quasi-affine model",
    takesGroup: true,
    withoutGroup: COLON_KEYS,
    required: [],
    ...CHAIN,
    endless: "unless it is for a group on a factorial variety",
  },
  locus: {
    title: "Finite generation locus",
    takesGroup: true,
    withoutGroup: COLON_KEYS,
    required: [],
    ...CHAIN,
  },
  "colon-form": {
    title: "Invariant ring as a colon",
    takesGroup: true,
    required: [],
    hasPrintedMethod: true,
  },
  colon: { title: "Colon of a subalgebra", required: COLON_KEYS, optional: BOUNDS, hasPrintedMethod: true },
  saturation: { title: "Saturation of a subalgebra", required: COLON_KEYS, ...CHAIN },
  "regular-functions": { title: "Functions on an open set", required: ["ideal"], ...CHAIN },
  "field-intersection": { title: "Intersection with a subfield", required: ["subalgebra"], ...CHAIN },
  "generic-freeness": { title: "Generic freeness", required: ["subalgebra"] },
  membership: { title: "Subalgebra membership", required: ["subalgebra", "elements"] },
  relations: { title: "Relations of a subalgebra", required: ["subalgebra"] },
  groebner: { title: "Gröbner basis", required: ["ideal"], optional: ["order"] },
  eliminate: { title: "Elimination", required: ["ideal", "eliminate"] },
  radical: { title: "Radical", required: ["ideal"] },
  "minimal-primes": { title: "Minimal primes", required: [], optional: ["ideal"] },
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

export function inputsOf(
  task: TaskName,
  hasGroup: boolean,
): Record<"required" | "optional", readonly ComputeKey[]> {
  const { required, optional = [], withoutGroup = [] } = TASKS[task];
  return { required: hasGroup ? required : [...withoutGroup, ...required], optional };
}

/** A warning, if the problem has no bound and its run is not known to end. */
export function endlessWarning({
  variety,
  group,
  compute: { task, max_degree, max_rounds },
}: Problem): string | undefined {
  const isSureToEnd = task === "quasi-affine" && group && !variety.equations?.length;
  const endless =
    isTaskName(task) &&
    !isSureToEnd &&
    max_degree === undefined &&
    max_rounds === undefined &&
    TASKS[task].endless;
  return endless ? `Without a bound this run may never end, ${endless}.` : undefined;
}
