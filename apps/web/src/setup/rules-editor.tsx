import { BOT_DESCRIPTIONS, BOT_KINDS, RAILROAD_BOTS, type BotKind } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { DeadlineField } from '../hosting/deadline.js';
import { faultAt } from '../scenario/check-scenario.js';
import { Checkbox, SelectField, TextField } from '../ui/forms/field.js';
import { NumberField } from '../ui/forms/number-field.js';
import { aWeekFromNow, type Draft, type DraftProps } from './draft.js';

const titlesOf = <Kind extends BotKind>(kinds: readonly Kind[]): Record<Kind, string> =>
  Object.fromEntries(kinds.map((kind) => [kind, BOT_DESCRIPTIONS[kind].title])) as Record<Kind, string>;

/** The choices that only a live class of pairs can have. */
const ALONE = { partners: 'fixed', roles: 'fixed' } as const;

export function ClosingField({ draft, fault, change }: DraftProps): ReactNode {
  if (draft.closesAt === null) return null;
  return (
    <DeadlineField
      label="Homework closes"
      value={draft.closesAt}
      error={faultAt(fault, 'closesAt')}
      onChange={(closesAt) => change({ closesAt })}
    />
  );
}

export function RulesEditor({ draft, fault, change }: DraftProps): ReactNode {
  const { seating, bots, closesAt } = draft;
  const pairs = seating === 'pairs';
  const homework: Partial<Draft> = {
    ...ALONE,
    pace: 'own',
    turnSeconds: null,
    resultSeconds: undefined,
    seating: pairs ? 'railroad-vs-bot' : seating,
  };
  return (
    <>
      <div className="fields">
        <SelectField
          label="Seating"
          value={seating}
          options={{
            pairs: 'Students in pairs',
            'railroad-vs-bot': 'Railroad vs bot',
            'shipper-vs-bot': 'Shipper vs bot',
          }}
          error={faultAt(fault, 'seating')}
          onChange={(next) =>
            change({ seating: next, ...(next === 'pairs' ? { varyNumbers: undefined } : ALONE) })
          }
        />
        <SelectField
          label="Partners"
          disabled={!pairs}
          value={draft.partners}
          options={{ fixed: 'Fixed', reshuffled: 'Reshuffled' }}
          error={faultAt(fault, 'partners')}
          onChange={(partners) => change({ partners, ...(partners === 'reshuffled' && { pace: 'in-step' }) })}
        />
        <SelectField
          label="Roles"
          disabled={!pairs}
          value={draft.roles}
          options={{ fixed: 'Fixed', alternating: 'Alternating' }}
          error={faultAt(fault, 'roles')}
          onChange={(roles) => change({ roles })}
        />
        <SelectField
          label="Pace"
          disabled={draft.partners === 'reshuffled'}
          hint={draft.partners === 'reshuffled' && 'Reshuffling needs rounds in step.'}
          value={draft.pace ?? 'own'}
          options={{ 'in-step': 'All tables in step', own: 'Each table’s own' }}
          error={faultAt(fault, 'pace')}
          onChange={(pace) => change({ pace })}
        />
        <NumberField
          label="Turn clock"
          unit="seconds"
          placeholder="No clock"
          hint="When it runs out, a bot makes that move."
          value={draft.turnSeconds ?? undefined}
          error={faultAt(fault, 'turnSeconds')}
          onChange={(turnSeconds) => change({ turnSeconds })}
          onClear={() => change({ turnSeconds: null })}
        />
        <NumberField
          label="Time to read a new stage"
          unit="seconds"
          placeholder="No such screen"
          hint="A screen says what changed, before the clock runs."
          value={draft.stageSeconds}
          error={faultAt(fault, 'stageSeconds')}
          onChange={(stageSeconds) => change({ stageSeconds })}
          onClear={() => change({ stageSeconds: undefined })}
        />
        <NumberField
          label="Results move on after"
          unit="seconds"
          placeholder="A whole turn"
          value={draft.resultSeconds}
          error={faultAt(fault, 'resultSeconds')}
          onChange={(resultSeconds) => change({ resultSeconds })}
          onClear={() => change({ resultSeconds: undefined })}
        />
        <SelectField
          label="Show the theory"
          value={draft.reveal ?? 'end'}
          options={{ host: 'When I reveal it', end: 'At the end' }}
          onChange={(reveal) => change({ reveal })}
        />
        <SelectField
          label="Railroad bot"
          value={bots.railroad}
          options={titlesOf([...RAILROAD_BOTS, 'learner'])}
          hint={BOT_DESCRIPTIONS[bots.railroad].description}
          onChange={(railroad) => change({ bots: { ...bots, railroad } })}
        />
        <SelectField
          label="Shipper bot"
          value={bots.shipper}
          options={titlesOf(BOT_KINDS)}
          hint={BOT_DESCRIPTIONS[bots.shipper].description}
          onChange={(shipper) => change({ bots: { ...bots, shipper } })}
        />
        <TextField
          label="Seed"
          placeholder="Random"
          hint="The same seed gives the same demand."
          value={draft.seed ?? ''}
          error={faultAt(fault, 'seed')}
          onChange={(seed) => change({ seed: seed || undefined })}
        />
      </div>
      <p className="muted small">Bots fill odd seats and stand in for absent students.</p>
      <Checkbox
        label="Begin with a practice round"
        hint="Against a bot, with no turn clock. It does not count."
        checked={draft.practiceRound ?? false}
        onChange={(practiceRound) => change({ practiceRound })}
      />
      {!pairs && (
        <Checkbox
          label="Give each student their own numbers"
          hint="Prices, costs and demand differ, and grades stay comparable."
          checked={draft.varyNumbers ?? false}
          onChange={(varyNumbers) => change({ varyNumbers })}
        />
      )}
      <Checkbox
        label="Shippers see the railroad’s costs and profit"
        checked={draft.showCosts}
        onChange={(showCosts) => change({ showCosts })}
      />
      <Checkbox
        label="Homework"
        hint="Open at once, and played against bots at each student’s own pace until a closing date."
        checked={closesAt !== null}
        onChange={(on) => change(on ? { ...homework, closesAt: aWeekFromNow() } : { closesAt: null })}
      />
    </>
  );
}
