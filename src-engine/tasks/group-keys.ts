import { InputError } from "../runtime/errors";
import type { Problem } from "./problem";

/** The type of a group, once it is checked that this version has it and that the keys given belong to it. */
export function checkedGroupType(group: NonNullable<Problem["group"]>): "additive" | "unipotent" {
  const { type, action, derivation } = group;
  if (type !== "additive" && type !== "unipotent") {
    throw new InputError(
      "group.type",
      `this version has additive and unipotent groups, but not the type "${type}"`,
    );
  }
  const foreignKeys = [
    "equations",
    "generators",
    "radical",
    ...(type === "additive" ? [] : (["derivation"] as const)),
  ] as const;
  const stray = foreignKeys.find((key) => Object.keys(group[key] ?? []).length > 0);
  if (stray) throw new InputError(`group.${stray}`, `a group of type "${type}" does not take this key`);
  if (action && derivation) throw new InputError("group", "give either an action or a derivation, not both");
  return type;
}
