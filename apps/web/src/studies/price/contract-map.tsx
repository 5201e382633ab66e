import {
  type CappedContract,
  type Contract,
  efficiency,
  firstBest,
  type Market,
  payoffs,
  type PriceBox,
  snapToGrid,
} from '@raildeal/model';
import type { Pin, StudySettings } from '@raildeal/protocol';
import { useMemo, type ReactNode } from 'react';
import { ContractPlane } from '../../charts/contract-plane.js';
import type { LegendEntry } from '../../charts/legend.js';
import { Line, Note, type Plot, type Point } from '../../charts/marks.js';
import { priceBox } from '../../charts/price-box.js';
import type { Shading } from '../../charts/regions.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { useUnits } from '../../ui/text/units.js';
import { useAnalysis, useAnalysisIf } from '../analysis/use-analysis.js';
import { signedOutcome, useBench } from '../bench.js';
import { bogiesOf, efficiencyOf, pricesOf, shortened } from '../words.js';
import { WorstShading } from './worst-shading.js';

const loopOf = (corners: Contract[]): Point[] =>
  [...corners, ...corners.slice(0, 1)].map(({ fee, rate }) => [fee, rate]);

/** Pins too close for a label each share one. */
function pinLabels(pins: Pin[], { x, y, em }: Plot): { at: Point; text: string }[] {
  const groups: { at: Point; names: string[] }[] = [];
  for (const { name, contract } of pins) {
    const at: Point = [Math.min(contract.fee, x.domain()[1]), Math.min(contract.rate, y.domain()[1])];
    const near = groups.find(
      (group) =>
        Math.abs(x(group.at[0]) - x(at[0])) < 10 * em && Math.abs(y(group.at[1]) - y(at[1])) < 1.4 * em,
    );
    if (near) near.names.push(name);
    else groups.push({ at, names: [name] });
  }
  return groups.map(({ at, names }) => ({
    at,
    text: names.length > 1 ? `${names.length} pins` : shortened(names[0], 16),
  }));
}

function shadingsOf(market: Market): Record<StudySettings['shading'], Shading> {
  const best = firstBest(market);
  return {
    profit: {
      label: 'Stronger colour: more profit',
      tone: 'railroad',
      valueAt: (offer, bogies) => payoffs(market, offer, bogies).railroadProfit,
    },
    worst: { label: 'Stronger colour: more profit at worst', tone: 'railroad', valueAt: () => 0 },
    saving: {
      label: 'Stronger colour: more saving',
      tone: 'shipper',
      valueAt: (offer, bogies) => payoffs(market, offer, bogies).shipperSaving,
    },
    efficiency: {
      label: 'Stronger colour: more efficient',
      tone: 'lost',
      valueAt: (_, bogies) => efficiency(market, bogies, best) ?? 0,
    },
  };
}

/** The whole plane is drawn, whatever the bounds, so that the analyst sees what they cost. */
export function ContractMap(): ReactNode {
  const { study, market, quote, doubts, tryContract } = useBench();
  const { scenario, contract, settings } = study;
  const { fee, rate, truckRate, minSaving } = scenario;
  const units = useUnits();
  const optimal = quote.result?.answer.optimum?.contract;
  const quoted = quote.result?.answer.quote?.contract;
  const coordinating = useAnalysis('coordinating', scenario).result?.answer;
  const corners = coordinating?.corners ?? [];
  const best = firstBest(market);
  const whole = { fee: { min: 0, step: fee.step }, rate: { min: 0, max: truckRate, step: rate.step } };
  const {
    fee: [feeFrom, feeTo],
    rate: [rateFrom, rateTo],
  } = priceBox(whole, market, [contract, ...corners, ...[optimal, quoted].flatMap((each) => each ?? [])]);
  const box = useMemo(
    (): PriceBox => ({ fee: [feeFrom, feeTo], rate: [rateFrom, rateTo] }),
    [feeFrom, feeTo, rateFrom, rateTo],
  );
  const { cap } = contract;
  const offered = useMemo(() => {
    const upToCap = (column: number[]): number[] => column.slice(0, (cap ?? Infinity) + 1);
    return { ...market, tanksUsed: upToCap(market.tanksUsed), railVolume: upToCap(market.railVolume) };
  }, [market, cap]);
  const isWorst = settings.shading === 'worst';
  const worst = useAnalysisIf(isWorst, 'worstMap', scenario, doubts, cap, box);

  const shadings = useMemo(() => shadingsOf(market), [market]);
  const [fees, rates] = [
    [fee.min, fee.max ?? Infinity].map((price) => Math.min(price, box.fee[1])),
    [rate.min, rate.max].map((price) => Math.min(price, box.rate[1])),
  ];
  const isBounded = fees[0] > 0 || rates[0] > 0 || fees[1] < box.fee[1] || rates[1] < box.rate[1];
  const bounds = [0, 1, 3, 2].map((corner) => ({ fee: fees[corner % 2], rate: rates[corner >> 1] }));
  const legend: LegendEntry[] = [{ label: 'On the table', mark: 'dot' }];
  if (study.pins.length > 0) legend.push({ label: 'Pinned', mark: 'ring' });
  // No price brings the first best when the cap is below it.
  const efficient = best.bogies <= (cap ?? Infinity) ? corners : [];
  if (efficient.length > 0)
    legend.push({
      label: `Most gain for both together: ${bogiesOf(best.bogies)}`,
      mark: 'line',
      tone: 'good',
    });
  if (isBounded) legend.push({ label: 'Prices allowed', mark: 'dash' });

  const marked = {
    'On the table': contract,
    'The quote': quoted,
    Optimum: optimal,
    'Most gain for both, best for us': coordinating?.bestForRailroad,
    'Most gain for both, best for the shipper': coordinating?.bestForShipper,
  };
  const rowOf = (name: string, offer: CappedContract): ReactNode[] => {
    const { bogies, railroadProfit, shipperSaving, efficiency } = signedOutcome(market, offer, minSaving);
    return [
      name,
      formatExact(offer.fee),
      formatExact(offer.rate),
      bogies,
      formatAmount(railroadProfit),
      formatAmount(shipperSaving),
      efficiencyOf(efficiency),
    ];
  };
  return (
    <ContractPlane
      {...{ box, legend }}
      market={offered}
      title={
        isWorst
          ? 'What each fee and rate earns from the least favourable shipper'
          : optimal && cap === undefined
            ? `Profit peaks at ${pricesOf(optimal)}`
            : 'What the shipper reserves at each fee and rate'
      }
      subtitle={`Each band is a number of bogies that the shipper would reserve${cap === undefined ? '' : `, with ${cap} on offer`}. Click to try a contract.`}
      download="contract-map"
      shading={shadings[settings.shading]}
      backdrop={(plot) =>
        isWorst &&
        worst.result?.inputs[3] === box && <WorstShading {...{ plot, box }} rows={worst.result.answer} />
      }
      optimum={optimal}
      dots={[
        ...study.pins.map((pin) => ({ ...pin.contract, hollow: true })),
        ...(quoted ? [{ ...quoted, hollow: true, tone: 'warn' as const, label: 'Quote' }] : []),
        contract,
      ]}
      onPick={(point) =>
        tryContract({ cap, fee: snapToGrid(fee, point.fee), rate: snapToGrid(rate, point.rate) })
      }
      table={() => ({
        columns: ['Contract', 'Fee', 'Rate', 'Bogies', `Profit, ${units.perDay}`, 'Saving', 'Efficiency'],
        rows: [
          ...Object.entries(marked).flatMap(([name, offer]) => (offer ? [rowOf(name, offer)] : [])),
          ...study.pins.map((pin) => rowOf(`${pin.name}, in this scenario`, pin.contract)),
        ],
      })}
    >
      {(plot) => (
        <>
          {isBounded && <Line plot={plot} dashed points={loopOf(bounds)} />}
          <Line plot={plot} tone="good" points={loopOf(efficient)} />
          {pinLabels(study.pins, plot).map(({ at, text }, index) => (
            <Note key={index} plot={plot} at={at} below>
              {text}
            </Note>
          ))}
        </>
      )}
    </ContractPlane>
  );
}
