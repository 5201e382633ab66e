import { msg, t } from '@lingui/core/macro';
import {
  type Debrief,
  type Display,
  hasOnePrice,
  hasTwoPrices,
  type Slide,
  type TableStory,
} from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { Loading, Waiting } from '../ui/layout/notice.js';
import { ClassBogies } from './class-bogies.js';
import { ClassContracts } from './class-contracts.js';
import { BuybackSlide, RiskSlide } from './contract-slides.js';
import { isPerStage } from './deck.js';
import { contractPair, liveliest, typicalOffer } from './findings.js';
import { Leaderboard } from './leaderboard.js';
import { LessonSlide } from './lesson-slide.js';
import { LossesChart } from './losses-chart.js';
import { OfferPath } from './offer-path.js';
import { PeopleChart } from './people-chart.js';
import { RoundsChart } from './rounds-chart.js';
import { SplitChart } from './split-chart.js';
import { WagonChart } from './wagon-chart.js';
import { builtInName } from '../ui/language/from-server.js';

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
  /** Whether the server has put aliases in place of the names. */
  aliased?: boolean;
}

/** What a slide asks the class while its answer is hidden. */
const QUESTIONS = {
  wagon: msg`With one price, was every wagon worth having reserved?`,
  risk: msg`Who loses when a wagon stands idle?`,
  efficiency: msg`Who got more: the railroads or the shippers?`,
  buyback: msg`Where else have you seen a contract like this?`,
  people: msg`Did we reserve too many, or too few?`,
  losses: msg`How much surplus did we lose, and why?`,
  lesson: msg`What is the lesson, in one sentence?`,
};

function Question({ slide }: { slide: keyof typeof QUESTIONS }): ReactNode {
  return (
    <Waiting>
      <h2>{t(QUESTIONS[slide])}</h2>
      <p className="muted">{t`The answer appears when the host reveals the theory.`}</p>
    </Waiting>
  );
}

function NothingToShow(): ReactNode {
  return (
    <Waiting>
      <p>{t`This session has no such contract to show.`}</p>
    </Waiting>
  );
}

function Offers({
  debrief,
  stage,
  focus,
  source,
  audience,
  download,
}: SlideProps & { download?: string }): ReactNode {
  const { tables } = debrief.stages[stage] ?? debrief.stages[0];
  const focused =
    tables.find(({ round, table }) => round === focus?.round && table === focus.table) ?? liveliest(tables)!;
  const story = useResource<TableStory>(
    `${source.path}/rounds/${focused.round}/tables/${focused.table}`,
    source,
  );
  if (!story.data) return <Loading error={story.error} />;
  // A student's own numbers do not fit the session's theory.
  const shown = debrief.varied ? { ...debrief, theory: undefined } : debrief;
  return (
    <OfferPath debrief={shown} download={download} story={story.data} projected={audience === 'projector'} />
  );
}

function Body(props: SlideProps): ReactNode {
  const { slide, debrief, audience } = props;
  const { stages, theory } = debrief;
  const stage = stages[props.stage] ?? stages[0];
  const download = audience === 'host' ? `raildeal-${slide}` : undefined;

  if ((isPerStage(slide) ? [stage] : stages).every(({ tables }) => tables.length === 0)) {
    return (
      <Waiting>
        <p>{t`This fills in as tables finish their rounds.`}</p>
      </Waiting>
    );
  }
  if (slide === 'rounds') return <RoundsChart {...{ debrief, download }} />;
  if (slide === 'contracts') return <ClassContracts {...{ debrief, stage, download }} />;
  if (slide === 'bogies') return <ClassBogies {...{ debrief, stage, download }} />;
  if (slide === 'offers') return <Offers {...props} download={download} />;
  if (slide === 'leaderboard')
    return <Leaderboard stage={stage} aliased={props.aliased} projected={audience === 'projector'} />;
  if (slide === 'efficiency' && stage.railroadProfit !== undefined)
    return <SplitChart {...{ debrief, download }} />;
  if (!theory || slide === 'efficiency') return <Question slide={slide} />;

  switch (slide) {
    case 'wagon': {
      const one = stages.find(hasOnePrice);
      return one && theory.firstBest.bogies > 0 ? (
        <WagonChart {...{ theory, download }} stage={one} />
      ) : (
        <NothingToShow />
      );
    }
    case 'risk': {
      const pair = contractPair(debrief, theory);
      return pair ? <RiskSlide {...{ pair, theory }} /> : <NothingToShow />;
    }
    case 'buyback': {
      const two = stages.find(hasTwoPrices);
      const contract = contractPair(debrief, theory)?.two ?? (two && typicalOffer(two));
      return contract ? (
        <BuybackSlide contract={contract} tankCapacity={debrief.tankCapacity} />
      ) : (
        <NothingToShow />
      );
    }
    case 'people':
      return <PeopleChart {...{ debrief, download }} />;
    case 'losses': {
      const rows = stages.flatMap(({ name, losses, tables }) =>
        losses && tables.length > 0 ? [{ label: builtInName(name), losses }] : [],
      );
      return <LossesChart {...{ rows, download }} />;
    }
    case 'lesson':
      return <LessonSlide {...{ debrief, theory }} />;
  }
}

/** One part of the class's debrief, the same on the host's page and on the projector. */
export function DebriefSlide(props: SlideProps): ReactNode {
  const { excludedTables, varied } = props.debrief;
  return (
    <>
      <Body {...props} />
      {(excludedTables > 0 || varied) && (
        <p className="muted footnote">
          {excludedTables > 0 && `${t`Deals that the host has left out: ${excludedTables}.`} `}
          {varied && t`Students had numbers of their own, which are scaled to one market here.`}
        </p>
      )}
    </>
  );
}
