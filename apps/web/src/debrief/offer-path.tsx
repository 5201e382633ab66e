import { plural, t } from '@lingui/core/macro';
import { ROLES, type TableStory } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { ContractPlane } from '../charts/contract-plane.js';
import { Dots, Line, Rule, type Point } from '../charts/marks.js';
import { isFixed, priceBox } from '../charts/price-box.js';
import { capitalize, formatExact } from '../ui/text/format.js';
import { priceLabel } from '../ui/forms/price-field.js';
import { SeatName } from '../ui/layout/seat-name.js';
import { useUnits } from '../ui/text/units.js';
import type { StageChartProps } from './class-contracts.js';
import { StepList } from './step-list.js';
import { roleName } from '../ui/text/roles.js';

/** The moves that a slide has room for, in type that the back row can read. */
const PROJECTED_STEPS = 11;
/** With more offers than this their numbers would overlap, so only each side's first and last keep one. */
const MOST_NUMBERED = 6;

function PathChart({ debrief, stage, story, download }: StageChartProps & { story: TableStory }): ReactNode {
  const units = useUnits();
  const offers = story.steps
    .filter(({ type }) => type === 'offer')
    .map(({ role, fee = 0, rate = 0 }, index) => ({ fee, rate, tone: role, label: `#${index + 1}` }));
  const bogies = story.steps.at(-1)?.bogies;
  const optimum = debrief.theory?.stages[stage.index].optimal;
  const frame = {
    title: bogies
      ? t`${plural(offers.length, { one: '# offer', other: '# offers' })} ended in a deal for ${units.wagonCount(bogies)}`
      : t`${plural(offers.length, { one: '# offer', other: '# offers' })} ended in no deal`,
    download,
    height: 20,
    legend: ROLES.map((role) => ({
      label: role === 'railroad' ? t`Offer by the railroad` : t`Offer by the shipper`,
      mark: 'dot' as const,
      tone: role,
    })),
    table: () => ({
      columns: [t`Offer`, t`By`, t`Fee, ${units.feeUnit}`, t`Rate, ${units.rateUnit}`],
      textColumns: 2,
      rows: offers.map(({ label, tone, fee, rate }) => [
        label,
        roleName(tone),
        formatExact(fee),
        formatExact(rate),
      ]),
    }),
  };
  if (!isFixed(stage.fee) && !isFixed(stage.rate)) {
    const box = priceBox(stage, debrief, optimum ? [optimum, ...offers] : offers);
    const dots = offers.map((offer, index) =>
      offers.length > MOST_NUMBERED && index >= 2 && index < offers.length - 2
        ? { ...offer, label: undefined }
        : offer,
    );
    return (
      <ContractPlane {...frame} {...{ box, optimum }} market={debrief.theory?.market} dots={dots}>
        {(plot) => (
          <Line
            plot={plot}
            dashed
            points={offers.map(({ fee, rate }) => [Math.min(fee, box.fee[1]), Math.min(rate, box.rate[1])])}
          />
        )}
      </ContractPlane>
    );
  }
  const term = isFixed(stage.rate) ? 'fee' : 'rate';
  const points = offers.map((offer, index): Point => [index + 1, offer[term]]);
  const top = extentOf([optimum?.[term] ?? 0, ...offers.map((offer) => offer[term])])[1];
  return (
    <Chart
      {...frame}
      x={{ label: t`Offer`, domain: [0.5, offers.length + 0.5], whole: true }}
      y={{ label: `${priceLabel(term)}, ${units[`${term}Unit`]}`, domain: [0, 1.15 * top] }}
    >
      {(plot) => (
        <>
          {optimum && <Rule plot={plot} axis="y" at={optimum[term]} label={t`Optimum`} />}
          <Line plot={plot} tone="truck" points={points} />
          <Dots plot={plot} dots={points.map((at, index) => ({ at, tone: offers[index].tone }))} />
        </>
      )}
    </Chart>
  );
}

/** Who sat at a table, and what they did and said. A slide names nobody, since the table may have done badly. */
export function StoryView({ story, projected }: { story: TableStory; projected?: boolean }): ReactNode {
  return (
    <div className="stack story">
      <div>
        <strong>{projected ? t`Round ${story.round}` : t`Table ${story.table}, round ${story.round}`}</strong>
        {!projected &&
          ROLES.map((role) => (
            <p key={role}>
              <span className={`toned tone-${role}`}>{capitalize(roleName(role))}:</span>{' '}
              <SeatName seat={story[role]} />
            </p>
          ))}
      </div>
      {story.steps.length > 0 ? (
        <StepList steps={story.steps} latest={projected ? PROJECTED_STEPS : undefined} />
      ) : (
        <p className="muted">{t`No offer has been made yet.`}</p>
      )}
      {story.messages.map(({ role, text }, index) => (
        <p key={index} className="small">
          <strong className={`toned tone-${role}`}>
            <bdi>{story[role].name}</bdi>:
          </strong>{' '}
          <bdi>{text}</bdi>
        </p>
      ))}
    </div>
  );
}

export function OfferPath({
  story,
  projected,
  ...chart
}: Omit<StageChartProps, 'stage'> & { story: TableStory; projected: boolean }): ReactNode {
  return (
    <div className="offer-path">
      <PathChart {...chart} story={story} stage={chart.debrief.stages[story.stage]} />
      <StoryView {...{ story, projected }} />
    </div>
  );
}
