import type { ReactElement } from "react";
import { fieldFormula } from "../../src-engine/export/formula";
import { typesetName } from "../../src-engine/export/typeset";
import { readGeneratorName, readPrimeField } from "../../src-engine/tasks/field-syntax";
import { checkNames, checkOneForEach } from "../../src-engine/tasks/names";
import { constantsOf, faultOf, namesOf } from "../editor/checks";
import { PolynomialsField, TextField } from "../editor/fields";
import { Tex } from "../editor/Tex";
import { useWorkbench } from "../shell/workbench";
import type { Variety } from "../store/model";
import { newComputation, newGroup } from "../store/new-items";
import { splitWords } from "../store/problem-of";
import { PageHeader } from "./PageHeader";

function weightsFault(weights: readonly string[], variables: readonly string[]): string | undefined {
  if (weights.some((weight) => !/^[1-9]\d*$/.test(weight)))
    return "each weight must be a positive whole number";
  return weights.length === 0 ? undefined : faultOf(() => checkOneForEach("", weights, variables));
}

export function VarietyPage({ variety }: { variety: Variety }): ReactElement {
  const workbench = useWorkbench();
  const bind = (
    key: "field" | "extension" | "variables" | "weights" | "equations",
  ): { value: string; onChange: (value: string) => void } => ({
    value: variety[key],
    onChange: (value) => workbench.store.put({ ...variety, [key]: value }),
  });
  const { field } = variety;
  const extension = variety.extension.trim();
  const variables = splitWords(variety.variables);
  const fieldFault = faultOf(() => readPrimeField(field));
  const extensionFault = extension ? faultOf(() => readGeneratorName(extension)) : undefined;
  const variablesFault = faultOf(() => checkNames("", variables, constantsOf(variety)));
  const hasRing = variables.length > 0 && !variablesFault;
  return (
    <article>
      <PageHeader item={variety} />
      <div className="form">
        <TextField
          label="Field"
          {...bind("field")}
          fault={fieldFault}
          aside={
            <>
              <Tex latex={fieldFormula({ field }).latex} /> — type QQ, or GF(p) for a prime p.
            </>
          }
        />
        <TextField
          label="Extension"
          {...bind("extension")}
          placeholder="none"
          fault={extensionFault}
          aside={
            extension && !extensionFault ? (
              <Tex latex={`K = ${fieldFormula({ field, extension }).latex}`} />
            ) : (
              "An irreducible polynomial in a new name, such as w^2 + 1."
            )
          }
        />
        <TextField
          label="Variables"
          {...bind("variables")}
          fault={variablesFault}
          aside={
            hasRing ? (
              <Tex latex={`K[${variables.map(typesetName).join(",\\allowbreak ")}]`} />
            ) : (
              "Names parted by commas, such as x, y, z."
            )
          }
        />
        <TextField
          label="Weights"
          {...bind("weights")}
          placeholder="automatic"
          fault={weightsFault(splitWords(variety.weights), variables)}
          aside="The degrees of the variables."
        />
        <PolynomialsField
          label="Equations"
          {...bind("equations")}
          placeholder="none: affine space"
          names={namesOf(variety)}
        />
      </div>
      <div className="buttons">
        <button className="primary" disabled={!hasRing} onClick={() => workbench.add(newGroup(variety))}>
          Let a group act
        </button>
        <button disabled={!hasRing} onClick={() => workbench.add(newComputation(variety))}>
          New computation
        </button>
      </div>
    </article>
  );
}
