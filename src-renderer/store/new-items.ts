import { InputError } from "../../src-engine/runtime/errors";
import { isTaskName, TASKS } from "../../src-engine/tasks/catalogue";
import { checkedGroupType } from "../../src-engine/tasks/group-keys";
import { checkOneForEach } from "../../src-engine/tasks/names";
import type { Problem } from "../../src-engine/tasks/problem";
import type { Computation, Group, Item, Project, Variety } from "./model";

export const GROUP_NAMES: Readonly<Record<Group["type"], string>> = {
  additive: "Additive group",
  unipotent: "Unipotent group",
};

let lastCreation = 0;

/** Items are listed by their time of creation, so no two share one. */
function fresh(name: string): Pick<Item, "id" | "name" | "createdAt"> {
  lastCreation = Math.max(Date.now(), lastCreation + 1);
  return { id: crypto.randomUUID(), name, createdAt: lastCreation };
}

export function newProject(name: string = "New project"): Project {
  return { ...fresh(name), kind: "project" };
}

export function newVariety(project: Project): Variety {
  return {
    ...fresh("Variety"),
    kind: "variety",
    projectId: project.id,
    field: "QQ",
    extension: "",
    variables: "",
    weights: "",
    equations: "",
  };
}

export function newGroup({ id, projectId, field }: Variety): Group {
  const form = field.trim() === "QQ" ? "derivation" : "action";
  return {
    ...fresh(GROUP_NAMES.additive),
    kind: "group",
    projectId,
    varietyId: id,
    type: "additive",
    form,
    parameters: "a",
    derivation: [],
    action: [],
  };
}

export function newComputation({ id, projectId, kind }: Group | Variety): Computation {
  const task = kind === "group" ? "invariants" : "saturation";
  return {
    ...fresh(TASKS[task].title),
    kind: "computation",
    projectId,
    subjectId: id,
    task,
    method: "auto",
    inputs: {},
    maxSeconds: "",
    maxMegabytes: "",
  };
}

function groupFromProblem(variety: Variety, problem: Problem): Group[] {
  if (!problem.group) return [];
  const type = checkedGroupType(problem.group);
  const { parameters = ["a"], derivation, action } = problem.group;
  const form = derivation ? "derivation" : "action";
  const { variables } = problem.variety;
  const images = derivation ?? action ?? [];
  checkOneForEach(`group.${form}`, images, variables);
  const byVariable = images.map((image, i) => ({ variable: variables[i], image }));
  return [
    {
      ...newGroup(variety),
      name: GROUP_NAMES[type],
      type,
      form,
      parameters: parameters.join(", "),
      [form]: byVariable,
    },
  ];
}

/** A project of its own for a problem file. */
export function projectFromProblem(
  problem: Problem,
  fallbackName: string,
): { items: Item[]; computation: Computation } {
  const { title = fallbackName, field, extension = "" } = problem;
  const { variables, weights = [], equations = [] } = problem.variety;
  const { task, method = "auto", ...given } = problem.compute;
  if (!isTaskName(task)) throw new InputError("compute.task", "this version does not have the task");
  if (method === "integral-closure")
    throw new InputError("compute.method", "this version does not have the method");
  // In the editor a line is one polynomial.
  const lines = (texts: readonly string[]): string =>
    texts.map((text) => text.replace(/\s+/g, " ")).join("\n");
  const project = newProject(title);
  const variety: Variety = {
    ...newVariety(project),
    name: equations.length > 0 ? "Variety" : `Affine ${variables.length}-space`,
    field,
    extension,
    variables: variables.join(", "),
    weights: weights.join(", "),
    equations: lines(equations),
  };
  const groups = groupFromProblem(variety, problem);
  const inputs = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [
      key,
      Array.isArray(value) ? (key === "eliminate" ? value.join(", ") : lines(value)) : String(value),
    ]),
  );
  const computation = {
    ...newComputation(groups.at(0) ?? variety),
    name: TASKS[task].title,
    task,
    method,
    inputs,
  };
  return { items: [project, variety, ...groups, computation], computation };
}
