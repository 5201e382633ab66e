import type { Debrief, Display, Grades, StageDebrief } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../../api/use-resource.js';
import { deckOf, isPerStage, type Place, SLIDE_NOTES, titleOf } from '../../debrief/deck.js';
import { liveliest } from '../../debrief/findings.js';
import { DebriefSlide, type SlideProps } from '../../debrief/slide.js';
import { Button } from '../../ui/forms/button.js';
import { SelectField } from '../../ui/forms/field.js';
import { formatCount } from '../../ui/text/format.js';
import { Loading, Notice, Waiting } from '../../ui/layout/notice.js';
import { Term } from '../../ui/layout/term.js';
import { useThrottled } from '../../ui/browser/use-throttled.js';
import type { Desk } from './desk.js';
import { FlaggedCard, GradesCard } from './grades-card.js';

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

export function ClassDebrief({ desk }: { desk: Desk }): ReactNode {
  const { view, path, token, command } = desk;
  const settled = useThrottled(view.settled, 2000);
  const revision = `${settled} ${view.exclusions} ${view.playerCount} ${view.absent.length} ${view.anonymised}`;
  const { data: debrief, error } = useResource<Debrief>(`${path}/debrief`, { token, revision });
  const { data: grades } = useResource<Grades>(`${path}/grades`, { token, revision });
  const [{ stage, picked }, choose] = useState<{ stage: number; picked?: Focus }>({ stage: 0 });
  const [wantsMore, setWantsMore] = useState(false);
  if (!debrief) return <Loading error={error} />;
  if (settled === 0)
    return (
      <div className="card">
        <Waiting>
          <p>The debrief draws itself as tables finish their rounds.</p>
        </Waiting>
      </div>
    );

  const { main, more } = deckOf(view);
  const chosen = picked ?? liveliest(debrief.stages[stage].tables);
  const focus = chosen && { round: chosen.round, table: chosen.table };
  const card = (place: Place): ReactNode => {
    const title = titleOf(place, view);
    const slide = place.slide as SlideProps['slide'];
    return (
      <section key={title} className="card stack tight">
        <div className="row spread">
          <h2 className="eyebrow">{title}</h2>
          <Button
            compact
            aria-label={`Project: ${title}`}
            onClick={() => command({ type: 'display', display: { ...place, focus } })}
          >
            Project
          </Button>
        </div>
        {slide === 'offers' && focus && (
          <TablePicker
            stage={debrief.stages[stage]}
            focus={focus}
            onChange={(next) => choose({ stage, picked: next })}
          />
        )}
        <DebriefSlide
          {...{ slide, debrief, focus }}
          stage={place.stage}
          source={{ path, token }}
          audience="host"
        />
        <p className="slide-note">{SLIDE_NOTES[slide]}</p>
      </section>
    );
  };

  return (
    <>
      {view.rehearsal && (
        <Notice tone="lost">
          Simulated students played this rehearsal, seeing only what a student sees. Your class’s figures will
          differ.
        </Notice>
      )}
      {grades && <FlaggedCard {...{ desk, grades }} />}
      <p className="muted">
        This page always shows the theory{view.revealed ? '' : ', which the class cannot see yet'}. Terms:{' '}
        <Term of="surplus" />, <Term of="efficiency" />, <Term of="first best" />, <Term of="best response" />
        , <Term of="optimal contract" />.
      </p>
      <div className="columns wide">{main.slice(1).map(card)}</div>
      {grades && <GradesCard {...{ desk, grades }} />}
      <div className="row no-print">
        <Button aria-expanded={wantsMore} onClick={() => setWantsMore(!wantsMore)}>
          {wantsMore ? 'Fewer charts' : 'More charts, and the leaderboard'}
        </Button>
      </div>
      {wantsMore && debrief.stages.length > 1 && (
        <div className="row" role="group" aria-label="Stage">
          {debrief.stages
            .filter(({ index }) => more.some((place) => place.stage === index))
            .map(({ index, name }) => (
              <Button key={index} aria-pressed={index === stage} onClick={() => choose({ stage: index })}>
                {name}
              </Button>
            ))}
        </div>
      )}
      {wantsMore && more.filter((place) => !isPerStage(place.slide) || place.stage === stage).map(card)}
    </>
  );
}
