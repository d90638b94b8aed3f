import { type ReactElement, type ReactNode, useDeferredValue, useId } from "react";
import { splitPolynomials } from "../store/problem-of";
import { polynomialFault } from "./checks";
import { PolynomialView } from "./PolynomialView";

const PREVIEWED_ENTRIES = 40;

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
}

function Row(props: { label: ReactNode; id: string; children: ReactNode; aside?: ReactNode }): ReactElement {
  return (
    <div className="row">
      <label htmlFor={props.id}>{props.label}</label>
      <div>{props.children}</div>
      <div className="aside" id={`${props.id}-aside`}>
        {props.aside}
      </div>
    </div>
  );
}

/** A line of text, with its fault beside it, or else a hint or a preview. */
export function TextField(
  props: FieldProps & { caption?: ReactNode; aside?: ReactNode; fault?: string; disabled?: boolean },
): ReactElement {
  const { label, caption, value, onChange, placeholder, aside, fault, disabled } = props;
  const id = useId();
  return (
    <Row label={caption ?? label} id={id} aside={fault ? <span className="fault">{fault}</span> : aside}>
      <input
        {...{ id, value, placeholder, disabled }}
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={`${id}-aside`}
        spellCheck={false}
        autoComplete="off"
        onChange={({ target }) => onChange(target.value)}
      />
    </Row>
  );
}

export function PolynomialField(
  props: FieldProps & { caption: ReactNode; names: readonly string[]; placeholder: string },
): ReactElement {
  const text = useDeferredValue(props.value.trim() || props.placeholder);
  const fault = polynomialFault(text, props.names);
  return <TextField {...props} fault={fault} aside={!fault && <PolynomialView text={text} />} />;
}

export function PolynomialsField({
  label,
  value,
  onChange,
  placeholder,
  names,
}: FieldProps & { names: readonly string[] }): ReactElement {
  const id = useId();
  const entries = splitPolynomials(useDeferredValue(value)).map((text, index) => ({
    text,
    index,
    fault: polynomialFault(text, names),
  }));
  const faulty = entries.filter(({ fault }) => fault);
  const shown = entries.filter((entry, i) => i < PREVIEWED_ENTRIES || entry === faulty[0]);
  const preview = (
    <ol className="preview">
      {shown.map(({ text, index, fault }) => (
        <li key={index} value={index + 1}>
          {fault ? <span className="fault">{fault}</span> : <PolynomialView text={text} />}
        </li>
      ))}
      {entries.length > shown.length && <li className="more">and {entries.length - shown.length} more</li>}
    </ol>
  );
  return (
    <Row label={label} id={id} aside={entries.length > 0 ? preview : "One polynomial on each line."}>
      <textarea
        {...{ id, value, placeholder }}
        rows={Math.min(12, Math.max(2, value.split("\n").length))}
        aria-invalid={faulty.length > 0}
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
      />
    </Row>
  );
}

export interface Choice<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

export function ChoiceField<Value extends string>(props: {
  label: string;
  value: string;
  choices: readonly Choice<Value>[];
  onChange: (value: Value) => void;
  aside?: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <Row label={props.label} id={id} aside={props.aside}>
      <select id={id} value={props.value} onChange={({ target }) => props.onChange(target.value as Value)}>
        {props.choices.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
    </Row>
  );
}
