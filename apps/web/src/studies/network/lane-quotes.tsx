import { laneName, laneScenario, type Network, type QuotedLane, type Scarcity } from '@raildeal/model';
import { type SavedStudy, STUDY_LIMITS, type StudyInput } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { SelectField } from '../../ui/forms/field.js';
import { formatAmount, formatExact } from '../../ui/text/format.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { DialogButton } from '../dialog-button.js';
import { asLine } from '../words.js';
import type { NetworkBench } from './network-bench.js';

interface QuotesProps extends NetworkBench {
  network: Network;
  lanes: QuotedLane[];
}

/** Makes an ordinary study of one lane and one wagon type, with the lane's quote on the table. */
function OpenLane({ study, hostKey, network, lanes, index }: QuotesProps & { index: number }): ReactNode {
  const { wagon, quote } = lanes[index];
  const names = network.wagons.map(({ name }) => name);
  const [type, setType] = useState(Math.max(0, names.indexOf(wagon ?? '')));
  const [, navigate] = useLocation();
  const { run, busy, error } = useAction();

  async function open(): Promise<void> {
    const scenario = laneScenario(network, index, type);
    const own = quote && names[type] === wagon ? quote : undefined;
    const { fee, rate, cap } = own ?? { fee: scenario.fee.min, rate: scenario.rate.min };
    const body: StudyInput = {
      name: asLine(scenario.name ?? study.name, STUDY_LIMITS.nameLength),
      notes: `One lane of “${study.name}”, as if no other lane needed the fleet or the legs. A bogie is one wagon a day, turnaround included.`,
      ...{ scenario, contract: { fee, rate, cap }, followsQuote: !own, quote: { doubts: study.doubts } },
    };
    navigate(`/studies/${(await request<SavedStudy>('/studies', { token: hostKey, body })).id}`);
  }

  return (
    <>
      <p>
        This makes a separate study of the lane, which you can work on or play in class. The network stays as
        it is.
      </p>
      <SelectField
        label="Wagon type"
        value={String(type)}
        options={Object.fromEntries(names.entries())}
        onChange={(next) => setType(Number(next))}
      />
      <ErrorNotice error={error} />
      <Button variant="primary" busy={busy} onClick={() => run(open)}>
        Open as a study
      </Button>
    </>
  );
}

export function LaneQuotes(props: QuotesProps): ReactNode {
  const { network, lanes, hostKey } = props;
  const { currency, rateUnit, perDay } = useUnits();
  return (
    <>
      <DataTable
        label="Each lane’s quote"
        textColumns={2}
        columns={[
          'Lane',
          'Wagon',
          'Fee',
          'Rate',
          'Cap',
          'At worst',
          'As assumed',
          ...(hostKey ? ['As a study'] : []),
        ]}
        rows={lanes.map(({ wagon, quote }, index) => {
          const name = laneName(network.lanes[index]);
          const open = (
            <DialogButton label="Open" title={name}>
              {() => <OpenLane {...props} index={index} />}
            </DialogButton>
          );
          return [
            ...[name, wagon ?? 'No offer'].map((text) => <bdi key={text}>{text}</bdi>),
            ...[quote?.fee, quote?.rate, quote?.cap].map((term) => formatExact(term ?? NaN)),
            ...[quote?.worstProfit, quote?.railroadProfit].map((profit) => formatAmount(profit ?? 0)),
            ...(hostKey ? [open] : []),
          ];
        })}
      />
      <p className="muted small">
        A fee is in {currency} a day for one wagon a day, its turnaround included. A rate is in {rateUnit} of
        capacity for the whole trip. The cap is the most wagons a day on offer. Profits are in {perDay}.
      </p>
    </>
  );
}

export function ScarcityTable({ scarcity }: { scarcity: Scarcity[] }): ReactNode {
  return (
    <>
      <h2>What one more would earn</h2>
      <DataTable
        label="What one more would earn"
        columns={['Fleet or leg', 'On offer', `One more adds at worst, ${useUnits().perDay}`]}
        rows={scarcity.map(({ kind, name, offered, limit, oneMore, fewestMore }) => [
          <bdi key={name}>{kind === 'fleet' ? `${name} wagons` : name}</bdi>,
          `${formatExact(offered)} of ${formatExact(limit)}`,
          fewestMore
            ? `0, but ${fewestMore.count} add ${formatAmount(fewestMore.gain)}`
            : formatAmount(oneMore),
        ])}
      />
      <p className="muted small">
        Every lane is quoted afresh for each. A wagon’s own daily cost is already taken off.
      </p>
    </>
  );
}
