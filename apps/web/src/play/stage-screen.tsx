import { select, t } from '@lingui/core/macro';
import { type Briefing, hasTwoPrices, type View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';
import { formatDuration } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { ActionBar } from './action-bar.js';
import { stageChanges, stageRules } from './stage-rules.js';

interface StageScreenProps {
  view: View;
  newStage: NonNullable<View['newStage']>;
  briefing: Briefing;
  /** Milliseconds until the clock runs, where there is one. */
  readingLeft: number | null;
  onStart: () => void;
}

export function StageScreen({ view, newStage, briefing, readingLeft, onStart }: StageScreenProps): ReactNode {
  const units = useUnits();
  const { stage, round } = view;
  const { previous, turnSeconds } = newStage;
  const news = previous ? stageChanges(stage, previous, briefing, units) : stageRules(stage, briefing, units);
  const secondPrice = previous && hasTwoPrices(stage) && !hasTwoPrices(previous);
  return (
    <>
      <section className={`card striped stack tone-${view.role}`}>
        <h2>{previous ? t`What has changed` : t`From here on, every round counts`}</h2>
        <ul className="stage-news">
          {news.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
          {news.length === 0 && <li>{t`The rules stay as they were.`}</li>}
        </ul>
        {secondPrice && (
          <p>
            {t`So there are now two prices. The fee is paid on every ${select(units.wagon, { bogie: 'bogie', other: 'wagon' })} reserved, and the rate only on those that run. Two new buttons trade one for the other. Which mix earns most?`}
          </p>
        )}
        {!previous && turnSeconds !== null && (
          <p>{t`Each turn has ${turnSeconds} seconds. If they run out, a bot moves for you and you score nothing for that round.`}</p>
        )}
      </section>
      <ActionBar
        outlook={
          readingLeft ? t`Read first: no clock runs for another ${formatDuration(readingLeft)}.` : undefined
        }
      >
        <Button variant="primary" onClick={onStart}>
          {t`Start round ${round}`}
        </Button>
      </ActionBar>
    </>
  );
}
