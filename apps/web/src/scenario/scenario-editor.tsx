import { demandProfile, MODEL_LIMITS, PRESETS, type Scenario } from '@raildeal/model';
import { useMemo, type ReactNode } from 'react';
import { DemandChart } from '../charts/demand-chart.js';
import { SelectField, TextField } from '../ui/forms/field.js';
import { NumberField } from '../ui/forms/number-field.js';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { checkScenario, faultAt } from './check-scenario.js';
import { DemandEditor } from './demand-editor.js';
import { PRESET_TITLES } from './preset-titles.js';

interface ScenarioEditorProps {
  /** May be unfinished, with NaN for what is not yet a number. `checkScenario` says when it can be used. */
  value: Scenario;
  onChange: (scenario: Scenario) => void;
}

type Figure = 'tankCapacity' | 'truckRate' | 'days' | 'maxBogies' | 'bogieCost' | 'haulCost' | 'minSaving';

export function ScenarioEditor({ value, onChange }: ScenarioEditorProps): ReactNode {
  const units = unitsOf(value);
  const { scenario, fault } = useMemo(() => checkScenario(value), [value]);
  const demand = scenario && value.demand;
  const profile = useMemo(() => demand && demandProfile(demand), [demand]);
  const written = JSON.stringify(scenario);
  const preset = Object.keys(PRESETS).find(
    (name) => JSON.stringify(checkScenario(PRESETS[name].scenario).scenario) === written,
  );

  const figure = (key: Figure, label: string, unit?: string): ReactNode => (
    <NumberField
      {...{ label, unit }}
      value={value[key]}
      error={faultAt(fault, `scenario.${key}`)}
      onChange={(amount) => onChange({ ...value, [key]: amount })}
    />
  );
  const label = (key: 'currency' | 'unit', text: string): ReactNode => (
    <TextField
      label={text}
      maxLength={MODEL_LIMITS.labelLength}
      value={value[key] ?? ''}
      error={faultAt(fault, `scenario.${key}`)}
      onChange={(name) => onChange({ ...value, [key]: name })}
    />
  );
  const bound = (term: 'fee' | 'rate', key: 'min' | 'max' | 'step', text: string): ReactNode => {
    const set = (price?: number): void => onChange({ ...value, [term]: { ...value[term], [key]: price } });
    const open = key === 'max' && {
      onClear: set,
      placeholder: term === 'fee' ? 'No limit' : 'The truck rate',
    };
    return (
      <NumberField
        label={text}
        unit={term === 'fee' ? units.currency : units.rateUnit}
        value={value[term][key]}
        error={faultAt(fault, `scenario.${term}.${key}`)}
        onChange={set}
        {...open}
      />
    );
  };

  return (
    <UnitsContext value={units}>
      <div className="stack">
        <SelectField
          label="Start from a preset"
          value={preset ?? ''}
          options={preset ? PRESET_TITLES : { '': 'Your own figures', ...PRESET_TITLES }}
          hint={preset && PRESETS[preset].description}
          onChange={(name) => onChange(PRESETS[name].scenario)}
        />
        <fieldset className="inset stack">
          <legend>Daily demand</legend>
          <DemandEditor
            value={value.demand}
            path="scenario.demand"
            fault={fault}
            onChange={(next) => onChange({ ...value, demand: next })}
          />
          {profile && <DemandChart profile={profile} />}
        </fieldset>
        <fieldset className="inset fields">
          <legend>The route</legend>
          {label('currency', 'Currency')}
          {label('unit', 'Unit of volume')}
          {figure('tankCapacity', 'Tank capacity (κ)', units.units)}
          {figure('truckRate', 'Truck rate (t)', units.rateUnit)}
          {figure('days', 'Contract length', 'days')}
          {figure('maxBogies', 'Fleet', 'bogies')}
        </fieldset>
        <fieldset className="inset fields">
          <legend>Costs and demands, {units.perDay}</legend>
          {figure('bogieCost', 'Cost of a bogie reserved')}
          {figure('haulCost', 'Cost of a tank hauled')}
          {figure('minSaving', 'Shipper’s least saving')}
        </fieldset>
        <fieldset className="inset stack">
          <legend>Prices allowed</legend>
          <p className="muted small">To fix a price, make its lowest and highest the same.</p>
          {(['fee', 'rate'] as const).map((term) => (
            <div key={term} className="fields">
              {bound(term, 'min', `Lowest ${term}`)}
              {bound(term, 'max', `Highest ${term}`)}
              {bound(term, 'step', `Step of the ${term}`)}
            </div>
          ))}
        </fieldset>
      </div>
    </UnitsContext>
  );
}
