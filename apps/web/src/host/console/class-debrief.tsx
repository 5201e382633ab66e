import type { Debrief, Display, StageDebrief } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../../api/use-resource.js';
import { SLIDE_TITLES } from '../../debrief/deck.js';
import { liveliest } from '../../debrief/findings.js';
import { DebriefSlide, type SlideProps } from '../../debrief/slide.js';
import { Button } from '../../ui/button.js';
import { SelectField } from '../../ui/field.js';
import { formatCount } from '../../ui/format.js';
import { Loading, Notice, Waiting } from '../../ui/notice.js';
import { Term } from '../../ui/term.js';
import { useThrottled } from '../../ui/use-throttled.js';
import type { Desk } from './desk.js';

type Focus = NonNullable<Display['focus']>;

function TablePicker({
  stage,
  focus,
  onChange,
}: {
  stage: StageDebrief;
  focus: Focus;
  onChange: (focus: Focus) => void;
}): ReactNode {
  const inRound = (round: number): StageDebrief['tables'] =>
    stage.tables.filter((table) => table.round === round);
  return (
    <div className="fields no-print">
      <SelectField
        label="Round"
        value={String(focus.round)}
        options={Object.fromEntries(stage.tables.map(({ round }) => [round, `Round ${round}`]))}
        onChange={(round) =>
          onChange(
            inRound(Number(round)).find(({ table }) => table === focus.table) ?? inRound(Number(round))[0],
          )
        }
      />
      <SelectField
        label="Table"
        value={String(focus.table)}
        options={Object.fromEntries(
          inRound(focus.round).map(({ table, offers, deal }) => [
            table,
            `${table}: ${formatCount(offers, 'offer')}, ${deal ? 'deal' : 'no deal'}`,
          ]),
        )}
        onChange={(table) => onChange({ round: focus.round, table: Number(table) })}
      />
    </div>
  );
}

export function ClassDebrief({ desk: { view, path, token, command } }: { desk: Desk }): ReactNode {
  const settled = useThrottled(view.settled, 2000);
  const { data: debrief, error } = useResource<Debrief>(`${path}/debrief`, {
    token,
    revision: `${settled} ${view.playerCount}`,
  });
  const [{ stage, picked }, choose] = useState<{ stage: number; picked?: Focus }>({ stage: 0 });
  if (!debrief) return <Loading error={error} />;
  if (settled === 0)
    return (
      <div className="card">
        <Waiting>
          <p>The debrief draws itself as tables finish their rounds.</p>
        </Waiting>
      </div>
    );

  const chosen = picked ?? liveliest(debrief.stages[stage].tables);
  const focus = chosen && { round: chosen.round, table: chosen.table };
  const card = (slide: SlideProps['slide'], controls?: ReactNode): ReactNode => (
    <section className="card stack tight">
      <div className="row spread">
        <h2 className="eyebrow">{SLIDE_TITLES[slide]}</h2>
        <Button
          compact
          aria-label={`Project: ${SLIDE_TITLES[slide]}`}
          onClick={() => command({ type: 'display', display: { slide, stage, focus } })}
        >
          Project
        </Button>
      </div>
      {controls}
      <DebriefSlide {...{ slide, debrief, stage, focus }} source={{ path, token }} audience="host" />
    </section>
  );

  return (
    <>
      {view.rehearsal && (
        <Notice tone="lost">
          Bots with illustrative habits played this rehearsal. Your class’s figures will differ.
        </Notice>
      )}
      <p className="muted">
        This page always shows the theory{view.revealed ? '' : ', which the class cannot see yet'}. Terms:{' '}
        <Term of="surplus" />, <Term of="efficiency" />, <Term of="first best" />, <Term of="best response" />
        , <Term of="optimal contract" />.
      </p>
      <div className="columns wide">
        {card('efficiency')}
        {card('losses')}
      </div>
      {debrief.stages.length > 1 && (
        <div className="row" role="group" aria-label="Stage">
          {debrief.stages.map(({ index, name }) => (
            <Button key={index} aria-pressed={index === stage} onClick={() => choose({ stage: index })}>
              {name}
            </Button>
          ))}
        </div>
      )}
      <div className="columns wide">
        {card('contracts')}
        {card('bogies')}
      </div>
      {card(
        'offers',
        focus && (
          <TablePicker
            stage={debrief.stages[stage]}
            focus={focus}
            onChange={(next) => choose({ stage, picked: next })}
          />
        ),
      )}
      {card('leaderboard')}
    </>
  );
}
