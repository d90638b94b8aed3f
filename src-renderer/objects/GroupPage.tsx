import type { ReactElement } from "react";
import { typesetName } from "../../src-engine/export/typeset";
import { checkNames } from "../../src-engine/tasks/names";
import { faultOf, namesOf } from "../editor/checks";
import { type Choice, ChoiceField, PolynomialField, TextField } from "../editor/fields";
import { Tex } from "../editor/Tex";
import { useWorkbench } from "../shell/workbench";
import { type Group, varietyOf } from "../store/model";
import { GROUP_NAMES, newComputation } from "../store/new-items";
import { useValue } from "../store/observable";
import { defaultImage, imageOf, splitWords, strayNames } from "../store/problem-of";
import { PageHeader } from "./PageHeader";

const FORMS: readonly Choice<Group["form"]>[] = [
  { value: "derivation", label: "A locally nilpotent derivation" },
  { value: "action", label: "The action itself" },
];

const TYPES = (["additive", "unipotent"] as const).map((value) => ({ value, label: GROUP_NAMES[value] }));

function parametersFault(
  { type }: Group,
  parameters: readonly string[],
  taken: readonly string[],
): string | undefined {
  if (type === "additive" && parameters.length !== 1) return "the additive group has exactly one parameter";
  return parameters.length === 0
    ? "there must be at least one parameter"
    : faultOf(() => checkNames("", parameters, taken));
}

export function GroupPage({ group }: { group: Group }): ReactElement {
  const workbench = useWorkbench();
  const { store } = workbench;
  const variety = varietyOf(useValue(store.items), group);
  const variables = splitWords(variety?.variables ?? "");
  const taken = variety ? namesOf(variety) : [];
  const { form } = group;
  const isDerivation = form === "derivation";
  const parameters = splitWords(group.parameters);
  const setImage = (variable: string, image: string): void => {
    const others = group[form].filter((entry) => entry.variable !== variable);
    store.put({ ...group, [form]: image === "" ? others : [...others, { variable, image }] });
  };
  const setType = (type: Group["type"]): void =>
    store.put({
      ...group,
      type,
      form: type === "additive" ? form : "action",
      name: group.name === GROUP_NAMES[group.type] ? GROUP_NAMES[type] : group.name,
    });
  const needsAction = isDerivation && variety?.field.trim().startsWith("GF");
  return (
    <article>
      <PageHeader item={group} />
      <div className="form">
        <ChoiceField label="Type" value={group.type} choices={TYPES} onChange={setType} />
        <ChoiceField
          label="Given by"
          value={form}
          choices={FORMS.filter(({ value }) => group.type === "additive" || value === "action")}
          onChange={(chosen) => store.put({ ...group, form: chosen })}
          aside={
            needsAction ? (
              <span className="fault">
                in positive characteristic a derivation does not determine an action
              </span>
            ) : (
              "An empty box leaves its variable fixed."
            )
          }
        />
        {!isDerivation && (
          <TextField
            label="Parameters"
            value={group.parameters}
            onChange={(value) => store.put({ ...group, parameters: value })}
            fault={parametersFault(group, parameters, taken)}
            aside="The coordinates on the group, with the identity at 0."
          />
        )}
        {variables.map((variable, index) => (
          <PolynomialField
            key={`${form} ${index}`}
            label={`Image of ${variable}`}
            caption={
              <Tex
                latex={isDerivation ? `D(${typesetName(variable)}) =` : `${typesetName(variable)} \\mapsto`}
              />
            }
            value={imageOf(group, variable)}
            placeholder={defaultImage(form, variable)}
            names={isDerivation ? taken : [...taken, ...parameters]}
            onChange={(image) => setImage(variable, image)}
          />
        ))}
        {strayNames(group, variables).map((name) => (
          <TextField
            key={name}
            label={`Image of ${name}`}
            value={imageOf(group, name)}
            fault={`${name} is no longer a variable; clear this box`}
            onChange={(image) => setImage(name, image)}
          />
        ))}
      </div>
      <button className="primary" onClick={() => workbench.add(newComputation(group))}>
        New computation
      </button>
    </article>
  );
}
