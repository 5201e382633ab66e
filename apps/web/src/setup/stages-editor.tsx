import { GAME_LIMITS, type Help, type StageRequest } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { faultAt } from '../scenario/check-scenario.js';
import { Button } from '../ui/forms/button.js';
import { Checkbox, SelectField, TextField } from '../ui/forms/field.js';
import { formatExact } from '../ui/text/format.js';
import { NumberField } from '../ui/forms/number-field.js';
import { useUnits } from '../ui/text/units.js';
import type { DraftProps } from './draft.js';

const HELP_LABELS: Record<Help, string> = {
  none: 'None',
  curve: 'Cost curve',
  advice: 'Advice',
};

function StageEditor({ draft, fault, change, index }: DraftProps & { index: number }): ReactNode {
  const units = useUnits();
  const { stages, scenario } = draft;
  const stage = stages[index];
  const set = (changes: Partial<StageRequest>): void =>
    change({ stages: stages.with(index, { ...stage, ...changes }) });
  const errorAt = (field: string): string | undefined => faultAt(fault, `stages.${index}.${field}`);

  const bound = (term: 'fee' | 'rate', end: 'min' | 'max'): ReactNode => {
    const setBound = (price?: number): void => set({ [term]: { ...stage[term], [end]: price } });
    const inherited = scenario[term][end];
    return (
      <NumberField
        label={`${end === 'min' ? 'Lowest' : 'Highest'} ${term}`}
        unit={units.currency}
        placeholder={inherited === undefined ? 'No limit' : formatExact(inherited)}
        value={stage[term]?.[end]}
        error={errorAt(`${term}.${end}`) ?? (end === 'min' ? errorAt(term) : undefined)}
        onChange={setBound}
        onClear={setBound}
      />
    );
  };

  return (
    <fieldset className="inset stack tight">
      <legend>Stage {index + 1}</legend>
      <div className="fields short">
        <TextField
          label="Name"
          maxLength={GAME_LIMITS.titleLength}
          value={stage.name}
          error={errorAt('name')}
          onChange={(name) => set({ name })}
        />
        <NumberField
          label="Rounds"
          whole
          value={stage.rounds}
          error={errorAt('rounds') ?? faultAt(fault, 'stages')}
          onChange={(rounds) => set({ rounds })}
        />
        <NumberField
          label="Most offers"
          whole
          value={stage.maxOffers ?? draft.maxOffers}
          error={errorAt('maxOffers')}
          onChange={(maxOffers) => set({ maxOffers })}
        />
        <SelectField
          label="Shipper’s help"
          value={stage.help ?? draft.help}
          options={HELP_LABELS}
          onChange={(help) => set({ help })}
        />
        {bound('fee', 'min')}
        {bound('fee', 'max')}
        {bound('rate', 'min')}
        {bound('rate', 'max')}
      </div>
      <Checkbox
        label="Railroads preview the shipper’s answer and both sides’ money"
        checked={stage.railroadHelp ?? draft.railroadHelp ?? false}
        onChange={(railroadHelp) => set({ railroadHelp })}
      />
      <div className="row spread">
        <Checkbox
          label="Partners may send messages"
          checked={stage.messages ?? draft.messages}
          onChange={(messages) => set({ messages })}
        />
        <div className="row">
          {index > 0 && (
            <Button
              compact
              onClick={() => change({ stages: stages.toSpliced(index - 1, 2, stage, stages[index - 1]) })}
            >
              Move up
            </Button>
          )}
          {stages.length > 1 && (
            <Button compact onClick={() => change({ stages: stages.toSpliced(index, 1) })}>
              Remove stage
            </Button>
          )}
        </div>
      </div>
    </fieldset>
  );
}

export function StagesEditor(props: DraftProps): ReactNode {
  const { stages } = props.draft;
  const add = (): void =>
    props.change({ stages: [...stages, { name: `Stage ${stages.length + 1}`, rounds: 2 }] });
  return (
    <>
      <p className="muted small">
        One offer is take it or leave it. Advice adds Proposition 2’s answer to the shipper’s cost curve. To
        fix a price, make its lowest and highest the same. An empty bound is the scenario’s.
      </p>
      {stages.map((_, index) => (
        <StageEditor key={index} {...props} index={index} />
      ))}
      {stages.length < GAME_LIMITS.stages && (
        <div>
          <Button onClick={add}>Add a stage</Button>
        </div>
      )}
    </>
  );
}
