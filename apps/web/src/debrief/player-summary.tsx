import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { hasOnePrice, hasTwoPrices, type PlayerDebrief, ROLES, type Theory } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { payoffOf } from '../seat/turn.js';
import { builtInName } from '../ui/language/from-server.js';
import { DataTable } from '../ui/layout/data-table.js';
import { Figure, Figures } from '../ui/layout/figures.js';
import { Term } from '../ui/layout/term.js';
import { capitalize, formatAmount, formatPercent } from '../ui/text/format.js';
import { roleName } from '../ui/text/roles.js';
import { useUnits } from '../ui/text/units.js';
import {
  hasSetPrices,
  mostInWords,
  pointOf,
  secondPriceInPlay,
  secondPriceInTheory,
} from './lesson-point.js';
import { meanOf } from './mean.js';

const efficiencyOf = (rounds: PlayerDebrief['rounds']): number =>
  meanOf(rounds, ({ efficiency }) => efficiency ?? NaN);

/** The projector's last slide, for a student who did homework or wants it later. */
export function PlayerLesson({ debrief, theory }: { debrief: PlayerDebrief; theory: Theory }): ReactNode {
  const units = useUnits();
  const { stages, rounds } = debrief;
  const inTheory = secondPriceInTheory(stages, theory);
  const [one, two] = [hasOnePrice, hasTwoPrices].map((isKind) =>
    efficiencyOf(rounds.filter(({ stage }) => stage === stages.findIndex(isKind))),
  );
  return (
    <section className="card striped stack tight tone-good player-lesson">
      <h2 className="eyebrow">{t`The lesson`}</h2>
      {pointOf(stages, theory, units).map((sentence) => (
        <p key={sentence} className="point">
          {sentence}
        </p>
      ))}
      {inTheory ? (
        <dl className="small">
          <dt>{t`If each side plays its best`}</dt>
          <dd>{inTheory.join(' ')}</dd>
          {Number.isFinite(one + two) && (
            <>
              <dt>{t`In your rounds`}</dt>
              <dd>{secondPriceInPlay(one, two)}</dd>
            </>
          )}
        </dl>
      ) : (
        !stages.every(hasSetPrices) && <p className="small">{mostInWords(theory, units)}</p>
      )}
    </section>
  );
}

function Places({ debrief: { ranks, stages } }: { debrief: PlayerDebrief }): ReactNode {
  const places = ranks.filter(({ of }) => of > 1);
  if (places.length === 0) return null;
  const roles = ROLES.filter((role) => places.some((place) => place.role === role));
  return (
    <DataTable
      label={t`Your place, by money`}
      columns={[t`Your place, by money`, ...roles.map((role) => capitalize(roleName(role)))]}
      rows={stages
        .filter(({ index }) => places.some(({ stage }) => stage === index))
        .map(({ index, name }) => [
          builtInName(name),
          ...roles.map((role) => {
            const { rank, of } = places.find((place) => place.stage === index && place.role === role) ?? {};
            return rank && of ? t`${rank} of ${of}` : '–';
          }),
        ])}
    />
  );
}

export function PlayerSummary({ debrief }: { debrief: PlayerDebrief }): ReactNode {
  const units = useUnits();
  const { rounds, theory, grade } = debrief;
  const [deals, total] = [rounds.filter(({ deal }) => deal).length, rounds.length];
  const [asRailroad, asShipper] = ROLES.map((role) => rounds.filter((round) => round.role === role));
  return (
    <section className="card stack" aria-label={t`Summary`}>
      <Figures>
        {typeof grade === 'number' && (
          <Figure
            tone="good"
            label={t`Your own decisions`}
            value={formatPercent(grade)}
            unit={t`of the best possible, whoever your partners were`}
          />
        )}
        {asRailroad.length > 0 && (
          <Figure
            tone="railroad"
            label={t`Your average profit`}
            value={formatAmount(meanOf(asRailroad, payoffOf))}
            unit={t`${units.perDay}, as the railroad`}
          />
        )}
        {asShipper.length > 0 && (
          <Figure
            tone="shipper"
            label={
              <Trans>
                Your average <Term of="saving">saving</Term>
              </Trans>
            }
            value={formatAmount(meanOf(asShipper, payoffOf))}
            unit={t`${units.perDay}, as the shipper`}
          />
        )}
        <Figure label={t`Deals`} value={t`${deals} of ${total}`} unit={t`rounds`} />
        {theory && (
          <>
            <Figure
              label={<Term of="efficiency">{t`Efficiency`}</Term>}
              value={formatPercent(efficiencyOf(rounds))}
              unit={t`of the possible gain`}
            />
            <Figure
              tone="lost"
              label={
                <Trans>
                  <Term of="surplus">Surplus</Term> left on the table
                </Trans>
              }
              value={formatAmount(meanOf(rounds, (round) => round.losses?.total ?? 0))}
              unit={units.perDay}
            />
          </>
        )}
      </Figures>
      <Places debrief={debrief} />
    </section>
  );
}
