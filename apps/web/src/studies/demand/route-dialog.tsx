import { type Demand, distributionOf, MODEL_LIMITS, type Scenario, type Season } from '@raildeal/model';
import type { StudyHistory } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { checkScenario, faultAt } from '../../scenario/check-scenario.js';
import { Button } from '../../ui/forms/button.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { TextField } from '../../ui/forms/field.js';
import { formatAmount } from '../../ui/text/format.js';
import { ErrorNotice, Notice } from '../../ui/layout/notice.js';
import { NumberField } from '../../ui/forms/number-field.js';
import { unitsOf } from '../../ui/text/units.js';
import { useBench } from '../bench.js';
import { asLine, UNTITLED } from '../words.js';
import { blankRoute, hasBounds, isExample, openingContract, suits, withFreshPrices } from './route.js';

/** A demand that is about to become the study's, with the file it came from if that is new. */
export interface Adoption {
  demand: Demand;
  seasons?: Season[];
  history?: StudyHistory;
  unit?: string | null;
  /** For a study that has no name yet. */
  title?: string;
  /** The synthetic sample, which was made to go with the example's figures. */
  isSample?: boolean;
}

type Amount = 'tankCapacity' | 'truckRate' | 'bogieCost' | 'haulCost' | 'maxBogies' | 'days';

/** Asks for the figures that must be on the demand's scale, before any answer is worked out from them. */
export function RouteDialog({ adoption, onClose }: { adoption: Adoption; onClose: () => void }): ReactNode {
  const { study, edit, home } = useBench();
  const [, navigate] = useLocation();
  const { seasons, history, title } = adoption;
  const [mean] = useState(() => distributionOf(adoption.demand).mean);
  const wholeLoads = Boolean((history ?? study.history)?.wholeLoads);
  const isSuited = wholeLoads
    ? study.scenario.tankCapacity === 1 && mean <= study.scenario.maxBogies
    : suits(study.scenario, mean);
  const [borrows, setBorrows] = useState(false);
  // Someone's own file is priced on the example's money only if they ask for that.
  const isOwnFile = Boolean(history) && !adoption.isSample && isExample(study.scenario);
  const fits = isSuited && (!isOwnFile || borrows);
  const unit = asLine(adoption.unit ?? '', MODEL_LIMITS.labelLength);
  const changesUnit = Boolean(unit && study.scenario.unit) && unit !== study.scenario.unit;
  const inherited = { ...study.scenario, demand: adoption.demand, unit: unit || study.scenario.unit };
  const [draft, setDraft] = useState<Scenario>(() =>
    fits ? inherited : { ...blankRoute(study.scenario, mean, wholeLoads), demand: adoption.demand, unit },
  );
  const units = unitsOf(draft);
  const isNewRoute =
    !fits ||
    draft.truckRate !== study.scenario.truckRate ||
    draft.tankCapacity !== study.scenario.tankCapacity;
  const { scenario, fault } = checkScenario(isNewRoute ? withFreshPrices(draft) : draft);

  function adopt(): void {
    if (!scenario) return;
    edit({
      scenario: { ...scenario, name: undefined },
      contract: isNewRoute ? openingContract(scenario) : study.contract,
      ...(history && { history }),
      ...(title && study.name === UNTITLED && { name: title }),
      ...(seasons && { seasons }),
      ...(!fits && {
        settings: { ...study.settings, goal: { kind: 'profit' }, sweep: { figure: 'truckRate' } },
      }),
    });
    navigate(`${home}/price`);
  }

  const amount = (key: Amount, label: string, unit: string, hint?: string): ReactNode => (
    <NumberField
      {...{ label, unit, hint }}
      value={draft[key]}
      error={Number.isNaN(draft[key]) ? undefined : faultAt(fault, `scenario.${key}`)}
      onChange={(value) => setDraft({ ...draft, [key]: value })}
    />
  );
  const label = (key: 'currency' | 'unit', text: string): ReactNode => (
    <TextField
      label={text}
      maxLength={MODEL_LIMITS.labelLength}
      value={draft[key] ?? ''}
      error={faultAt(fault, `scenario.${key}`)}
      onChange={(name) => setDraft({ ...draft, [key]: name })}
    />
  );
  return (
    <Dialog title="Check the route" onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          adopt();
        }}
      >
        {isSuited || wholeLoads || isExample(study.scenario) ? (
          <p>
            Demand averages {units.volume(mean)} a day.{' '}
            {wholeLoads
              ? 'These are whole loads, so a tank holds 1 and rates are per load. The file says nothing of money'
              : 'The file says nothing of tanks or money'}
            , so {fits ? 'make these your own' : 'give this route’s own figures'}.
            {!fits && !wholeLoads && ' The tank capacity is only a guess.'}
          </p>
        ) : (
          <Notice tone="warn">
            Demand averages {unit ? units.volume(mean) : formatAmount(mean)} a day, which does not suit{' '}
            {study.scenario.maxBogies} tanks of {unitsOf(study.scenario).volume(study.scenario.tankCapacity)}.
            Give this route’s own figures. The tank capacity is only a guess.
          </Notice>
        )}
        {isSuited && !fits && (
          <div>
            <Button
              compact
              onClick={() => {
                setBorrows(true);
                setDraft(inherited);
              }}
            >
              Fill in the example’s figures
            </Button>
          </div>
        )}
        {borrows && (
          <Notice tone="warn">
            These figures are the example’s. A price from them is only an illustration.
          </Notice>
        )}
        {fits && changesUnit && (
          <Notice tone="warn">
            The file’s unit is {unit}, but the tank capacity and the rates were given per{' '}
            {study.scenario.unit}. They have not been converted.
          </Notice>
        )}
        <div className="fields level">
          {label('unit', 'Unit of volume')}
          {label('currency', 'Currency')}
          {amount(
            'tankCapacity',
            'Tank capacity',
            units.units,
            draft.tankCapacity > 0
              ? `One wagon’s load. An average day fills ${formatAmount(mean / draft.tankCapacity)}.`
              : undefined,
          )}
          {amount('truckRate', 'Truck rate', units.rateUnit, 'What the shipper pays to send it by road.')}
          {amount(
            'bogieCost',
            'Cost of a bogie',
            units.perDay,
            'What a reserved wagon costs you, even when idle.',
          )}
          {amount(
            'haulCost',
            'Cost of a haul',
            `${units.currency} a tank`,
            'What it costs you to run one wagon, once.',
          )}
          {amount('maxBogies', 'Fleet', 'bogies', 'The most wagons that you could offer.')}
          {amount('days', 'Contract length', 'days', 'Count only the days with service.')}
        </div>
        {isNewRoute && hasBounds(study.scenario) && (
          <p className="muted small">
            A new tank or truck rate clears the lowest and highest prices that you had allowed.
          </p>
        )}
        {fault?.field?.startsWith('scenario.demand') && <ErrorNotice error={fault} />}
        <Button type="submit" variant="primary">
          Price this demand
        </Button>
      </form>
    </Dialog>
  );
}
