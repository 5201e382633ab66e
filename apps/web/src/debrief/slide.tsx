import type { Debrief, Display, Slide, TableStory } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Loading, Waiting } from '../ui/notice.js';
import { ClassBogies } from './class-bogies.js';
import { ClassContracts } from './class-contracts.js';
import { isPerStage } from './deck.js';
import { liveliest } from './findings.js';
import { Leaderboard } from './leaderboard.js';
import { LossesChart } from './losses-chart.js';
import { OfferPath } from './offer-path.js';
import { SplitChart } from './split-chart.js';

import './debrief.css';

export interface SlideProps {
  slide: Exclude<Slide, 'lobby'>;
  debrief: Debrief;
  stage: number;
  /** The table for the `offers` slide. Without it, the one that bargained longest. */
  focus?: Display['focus'];
  /** Where tables' stories come from: the host's routes, or the projector's. */
  source: { path: string; token: string; revision?: string };
  /** The host's copy offers downloads and the whole leaderboard. */
  audience: 'host' | 'projector';
}

const PROJECTED_PLACES = 7;

/** One part of the class's debrief, the same on the host's page and on the projector. */
export function DebriefSlide({
  slide,
  debrief,
  stage: index,
  focus,
  source,
  audience,
}: SlideProps): ReactNode {
  const stage = debrief.stages[index] ?? debrief.stages[0];
  const focused =
    stage.tables.find(({ round, table }) => round === focus?.round && table === focus.table) ??
    liveliest(stage.tables);
  const story = useResource<TableStory>(
    slide === 'offers' && focused ? `${source.path}/rounds/${focused.round}/tables/${focused.table}` : null,
    source,
  );
  const download = audience === 'host' ? `raildeal-${slide}` : undefined;

  if ((isPerStage(slide) ? [stage] : debrief.stages).every(({ tables }) => tables.length === 0)) {
    return (
      <Waiting>
        <p>This fills in as tables finish their rounds.</p>
      </Waiting>
    );
  }
  switch (slide) {
    case 'contracts':
      return <ClassContracts {...{ debrief, stage, download }} />;
    case 'bogies':
      return <ClassBogies {...{ debrief, stage, download }} />;
    case 'efficiency':
      return <SplitChart {...{ debrief, download }} />;
    case 'losses': {
      const rows = debrief.stages.flatMap(({ name, losses, tables }) =>
        losses && tables.length > 0 ? [{ label: name, losses }] : [],
      );
      if (rows.length > 0) return <LossesChart {...{ rows, download }} />;
      return (
        <Waiting>
          <p>How much surplus did we lose, and why? The answer appears when the host reveals the theory.</p>
        </Waiting>
      );
    }
    case 'offers':
      return story.data ? (
        <OfferPath {...{ debrief, download }} story={story.data} projected={audience === 'projector'} />
      ) : (
        <Loading error={story.error} />
      );
    default:
      return <Leaderboard stage={stage} top={audience === 'projector' ? PROJECTED_PLACES : undefined} />;
  }
}
