import { demandSchema, distributionOf, MODEL_LIMITS, type Demand } from '@raildeal/model';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import { Field, SelectField } from '../ui/forms/field.js';
import { DECIMAL_MARK, formatCount } from '../ui/text/format.js';
import { NumberField } from '../ui/forms/number-field.js';
import { readNumber, spellNumber } from '../ui/text/read-number.js';
import { useUnits } from '../ui/text/units.js';
import { faultAt, type Fault } from './check-scenario.js';
import { demandLike, FAMILY_LABELS, PARAMETERS, type Family } from './families.js';

interface EditorProps<Value> {
  value: Value;
  onChange: (demand: Demand) => void;
  /** Where this demand is in a refusal's `field`, such as `scenario.demand`. */
  path: string;
  fault?: Fault;
}

function ValuesEditor({ value, onChange, path, fault }: EditorProps<number[]>): ReactNode {
  const [draft, setDraft] = useState<{ text: string; values: number[] }>();
  const text =
    draft?.values === value ? draft.text : value.map((day) => spellNumber(day, DECIMAL_MARK)).join('\n');
  const unread = value.findIndex(Number.isNaN);
  const refused = fault?.field?.startsWith(path) ? fault.message : undefined;

  function type(next: string): void {
    const entries = next.split(/[\n\t;]|, /).filter((entry) => entry.trim());
    const values = entries.map((entry) => readNumber(entry, DECIMAL_MARK).value);
    setDraft({ text: next, values });
    onChange({ family: 'empirical', values });
  }

  return (
    <Field
      label="Daily volumes"
      unit={useUnits().units}
      hint={`One to a line. ${formatCount(value.length, 'day')} so far.`}
      error={unread < 0 ? refused : `Entry ${unread + 1} is not a number.`}
    >
      {(control) => (
        <textarea {...control} rows={6} value={text} onChange={(event) => type(event.target.value)} />
      )}
    </Field>
  );
}

type Parts = Extract<Demand, { family: 'mixture' }>['parts'];

function MixtureEditor({ value: parts, onChange, path, fault }: EditorProps<Parts>): ReactNode {
  const setParts = (next: Parts): void => onChange({ family: 'mixture', parts: next });
  return (
    <>
      {parts.map((part, index) => (
        <fieldset key={index} className="inset stack">
          <legend>Part {index + 1}</legend>
          <NumberField
            label="Weight"
            hint="Relative to the other parts, such as its number of days."
            value={part.weight}
            error={faultAt(fault, `${path}.${index}.weight`) ?? faultAt(fault, path)}
            onChange={(weight) => setParts(parts.with(index, { ...part, weight }))}
          />
          <DemandEditor
            value={part.demand}
            path={`${path}.${index}.demand`}
            fault={fault}
            onChange={(demand) => setParts(parts.with(index, { ...part, demand }))}
          />
          {parts.length > 1 && (
            <div>
              <Button compact onClick={() => setParts(parts.toSpliced(index, 1))}>
                Remove part {index + 1}
              </Button>
            </div>
          )}
        </fieldset>
      ))}
      {parts.length < MODEL_LIMITS.mixtureParts && (
        <div>
          <Button compact onClick={() => setParts([...parts, parts[parts.length - 1]])}>
            Add a part
          </Button>
        </div>
      )}
    </>
  );
}

export function DemandEditor({ value, onChange, path, fault }: EditorProps<Demand>): ReactNode {
  const { units } = useUnits();

  function switchTo(family: Family): void {
    const moments = demandSchema.safeParse(value).success ? distributionOf(value) : { mean: 1000, sd: 300 };
    onChange(demandLike(family, moments));
  }

  return (
    <div className="stack">
      <div className="fields">
        <SelectField
          label="Distribution"
          value={value.family}
          options={FAMILY_LABELS}
          error={faultAt(fault, path)}
          onChange={switchTo}
        />
        {Object.entries(value)
          .filter(([name]) => name in PARAMETERS)
          .map(([name, amount]) => (
            <NumberField
              key={`${value.family} ${name}`}
              label={PARAMETERS[name].label}
              unit={PARAMETERS[name].volume ? units : undefined}
              value={amount as number}
              error={faultAt(fault, `${path}.${name}`)}
              onChange={(next) => onChange({ ...value, [name]: next })}
            />
          ))}
      </div>
      {value.family === 'empirical' && (
        <ValuesEditor value={value.values} path={`${path}.values`} {...{ onChange, fault }} />
      )}
      {value.family === 'mixture' && (
        <MixtureEditor value={value.parts} path={`${path}.parts`} {...{ onChange, fault }} />
      )}
    </div>
  );
}
