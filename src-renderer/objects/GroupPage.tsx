import type { ReactElement } from "react";
import { typesetName } from "../../src-engine/export/typeset";
import { checkNames } from "../../src-engine/tasks/names";
import { faultOf, namesOf } from "../editor/checks";
import { type Choice, ChoiceField, PolynomialField, TextField } from "../editor/fields";
import { Tex } from "../editor/Tex";
import { useWorkbench } from "../shell/workbench";
import { type Group, varietyOf } from "../store/model";
import { newComputation } from "../store/new-items";
import { useValue } from "../store/observable";
import { defaultImage, splitWords } from "../store/problem-of";
import { PageHeader } from "./PageHeader";

const FORMS: readonly Choice<Group["form"]>[] = [
  { value: "derivation", label: "A locally nilpotent derivation" },
  { value: "action", label: "The action itself" },
];

export function GroupPage({ group }: { group: Group }): ReactElement {
  const workbench = useWorkbench();
  const { store } = workbench;
  const variety = varietyOf(useValue(store.items), group);
  const variables = splitWords(variety?.variables ?? "");
  const taken = variety ? namesOf(variety) : [];
  const { form } = group;
  const isDerivation = form === "derivation";
  const parameters = splitWords(group.parameters);
  const setImage = (index: number, image: string): void => {
    const length = Math.max(group[form].length, index + 1);
    store.put({
      ...group,
      [form]: Array.from({ length }, (_, i) => (i === index ? image : (group[form].at(i) ?? ""))),
    });
  };
  const needsAction = isDerivation && variety?.field.trim().startsWith("GF");
  return (
    <article>
      <PageHeader item={group} />
      <div className="form">
        <ChoiceField
          label="Given by"
          value={form}
          choices={FORMS}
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
            label="Parameter"
            value={group.parameters}
            onChange={(value) => store.put({ ...group, parameters: value })}
            fault={
              parameters.length === 1
                ? faultOf(() => checkNames("", parameters, taken))
                : "the additive group has exactly one parameter"
            }
            aside="The coordinate on the group."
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
            value={group[form].at(index) ?? ""}
            placeholder={defaultImage(form, variable)}
            names={isDerivation ? taken : [...taken, ...parameters]}
            onChange={(image) => setImage(index, image)}
          />
        ))}
      </div>
      <button className="primary" onClick={() => workbench.add(newComputation(group))}>
        New computation
      </button>
    </article>
  );
}
