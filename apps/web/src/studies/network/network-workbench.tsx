import { parse, Refusal } from '@raildeal/input';
import { type Network, parseNetwork, type Tariff } from '@raildeal/model';
import { type NetworkStudy, networkStudySchema } from '@raildeal/protocol';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Button } from '../../ui/forms/button.js';
import { Notice } from '../../ui/layout/notice.js';
import { UnitsContext, unitsOf } from '../../ui/text/units.js';
import type { WorkbenchProps } from '../any-workbench.js';
import { percentOf } from '../words.js';
import { Calculating } from './calculating.js';
import { NetworkAnswers } from './network-answers.js';
import type { Priced } from './network-bench.js';
import { NetworkView } from './network-view.js';
import { PricingView } from './pricing-view.js';
import { useCalculation } from './use-calculation.js';
import './network.css';

const VIEWS = { price: 'Price', network: 'Network' };
const UNDOS_KEPT = 50;

function faultOf(network: Network): Refusal | undefined {
  try {
    return void parseNetwork(network);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The analyst's tariff for changed wagon types: a renamed one keeps its fee, and a new one starts at its cost. */
function refitted({ fees, rate }: Tariff, before: Network, { wagons }: Network): Tariff {
  const known = new Map(Object.entries(fees));
  const formerName = (type: number): string =>
    wagons.length === before.wagons.length ? before.wagons[type].name : '';
  const entries = wagons.map(
    ({ name, cost }, type) => [name, known.get(name) ?? known.get(formerName(type)) ?? cost] as const,
  );
  return { fees: Object.fromEntries(entries), rate };
}

export default function NetworkWorkbench({
  study,
  home,
  view,
  hostKey,
  onChange,
}: WorkbenchProps<NetworkStudy>): ReactNode {
  const { network, doubts } = study;
  const current = view === 'network' ? view : 'price';
  const units = useMemo(() => unitsOf(network), [network]);
  const fault = useMemo(() => faultOf(network), [network]);
  const question = useMemo(() => (fault ? undefined : { network, doubts }), [fault, network, doubts]);
  const lanes = useCalculation('laneByLane', question);
  const tariffs = useCalculation('oneTariff', question);
  const [undos, setUndos] = useState<Pick<NetworkStudy, 'network' | 'source' | 'tariff'>[]>([]);
  useEffect(() => void scrollTo(0, 0), [current]);

  function edit(changes: Partial<NetworkStudy>): void {
    for (const key of Object.keys(changes) as (keyof NetworkStudy)[])
      parse(networkStudySchema.shape[key], changes[key], key);
    const { source, tariff } = study;
    if (!changes.network) return onChange({ ...study, ...changes });
    setUndos([{ network, source, tariff }, ...undos].slice(0, UNDOS_KEPT));
    onChange({ ...study, ...changes, tariff: tariff && refitted(tariff, network, changes.network) });
  }

  function undo(): void {
    onChange({ ...study, ...undos[0] });
    setUndos(undos.slice(1));
  }

  const shown = lanes.answer || lanes.status === 'working' ? lanes.last : undefined;
  const priced: Priced | undefined = shown && {
    network: shown.question.network,
    laneByLane: shown.answer,
    oneTariff: tariffs.last?.question === shown.question ? tariffs.last.answer : undefined,
    isStale: shown.question !== question,
  };
  return (
    <UnitsContext value={units}>
      <div className="row spread no-print">
        <nav className="tabs study-tabs" aria-label="Study">
          {Object.entries(VIEWS).map(([name, title]) => (
            <Link key={name} href={`${home}/${name}`} aria-current={name === current ? 'page' : undefined}>
              {title}
            </Link>
          ))}
        </nav>
        {current === 'network' && (
          <Button compact busy={undos.length === 0} onClick={undo}>
            Undo
          </Button>
        )}
      </div>
      <section className="board network-board" aria-label="The short answers">
        {priced && <NetworkAnswers {...priced} />}
        {fault && (
          <Notice tone="warn">
            <strong>This network cannot be priced yet.</strong> {fault.message}{' '}
            {current === 'price' && <Link href={`${home}/network`}>Edit the network</Link>}
          </Notice>
        )}
        <Calculating calculation={lanes} what="the lanes’ quotes" />
        {lanes.status !== 'working' && <Calculating calculation={tariffs} what="the single tariff" />}
        {lanes.answer && tariffs.answer && (
          <p className="row calculating muted">
            At worst allows for truck rates off by {percentOf(doubts.truckRate)}, demand off by{' '}
            {percentOf(doubts.demand)}, and a shipper who ignores {percentOf(doubts.indifference)} of its
            truck bill.
          </p>
        )}
      </section>
      {current === 'network' && <NetworkView {...{ study, edit, hostKey, fault }} />}
      {current === 'price' && priced && <PricingView {...{ study, edit, hostKey, priced }} />}
    </UnitsContext>
  );
}
