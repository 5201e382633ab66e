import type { Refusal } from '@raildeal/input';
import { type Demand, distributionOf, type Lane, laneName, type Network } from '@raildeal/model';
import type { ReactNode } from 'react';
import { DemandEditor } from '../../scenario/demand-editor.js';
import { useUnits } from '../../ui/text/units.js';
import { useChecked } from '../checked-fields.js';
import { DialogButton } from '../dialog-button.js';
import { laneColumns, legColumns, NO_DEMAND, wagonColumns } from './columns.js';
import { EditTable } from './edit-table.js';
import type { NetworkBench } from './network-bench.js';
import { NetworkSettings } from './network-settings.js';
import { WaybillImport } from './waybill-import.js';

function LaneDemand({
  lane,
  index,
  onChange,
}: {
  lane: Lane;
  index: number;
  onChange: (demand: Demand) => void;
}): ReactNode {
  return <DemandEditor {...useChecked(lane.demand, onChange)} path={`network.lanes.${index}.demand`} />;
}

function unusedName(stem: string, taken: string[]): string {
  let number = 1;
  while (taken.includes(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** New rows carry on from the last, so that adding one leaves a network that can be priced. */
function freshRows({ wagons, legs, lanes }: Network): Pick<Network, 'wagons' | 'legs' | 'lanes'> {
  const stations = legs.flatMap(({ from, to }) => [from, to]);
  const from = lanes.at(-1)?.from ?? stations[0] ?? 'Origin';
  const unserved = stations.filter((station) => station !== from && !lanes.some(({ to }) => to === station));
  const to = unserved.at(-1) ?? stations.at(-1) ?? 'Station 1';
  return {
    wagons: [
      {
        capacity: 30_000,
        cost: 0,
        ...wagons.at(-1),
        name: unusedName(
          'Type',
          wagons.map(({ name }) => name),
        ),
        fleet: 0,
      },
    ],
    legs: [{ from: legs.at(-1)?.to ?? from, to: unusedName('Station', stations), km: 100 }],
    lanes: [{ from, to, demand: NO_DEMAND, truckRate: lanes.at(-1)?.truckRate ?? 1, turnaround: 1 }],
  };
}

const endsOf = ({ from, to }: { from: string; to: string }): string => `${from}\n${to}`;

export function NetworkView({ fault, ...bench }: NetworkBench & { fault?: Refusal }): ReactNode {
  const { network, source } = bench.study;
  const units = useUnits();
  const fresh = freshRows(network);
  const change = (changes: Partial<Network>): void => bench.edit({ network: { ...network, ...changes } });
  const faultIn = (list: string): string | undefined => fault?.field?.split(`network.${list}.`)[1];
  const withDemand = (index: number, demand: Demand): Lane[] =>
    network.lanes.map((lane, at) => (at === index ? { ...lane, demand } : lane));
  return (
    <>
      <div className="columns wide">
        <EditTable
          title="Wagons"
          noun="wagon type"
          hint="The fleet and the cost count wagons tied up."
          columns={wagonColumns(units)}
          rows={network.wagons}
          fresh={fresh.wagons[0]}
          blank={{ ...fresh.wagons[0], cost: 0 }}
          identity={({ name }) => name}
          faultAt={faultIn('wagons')}
          onChange={(wagons) => change({ wagons })}
        />
        <EditTable
          title="Legs"
          noun="leg"
          hint="Track runs both ways, and each lane takes its shortest path."
          columns={legColumns()}
          rows={network.legs}
          fresh={fresh.legs[0]}
          blank={fresh.legs[0]}
          identity={endsOf}
          faultAt={faultIn('legs')}
          onChange={(legs) => change({ legs })}
        />
      </div>
      <EditTable
        title="Lanes"
        noun="lane"
        hint={`One wagon a day ties up as many wagons as its turnaround has days. ${source ? `Demand was read from ${source}.` : 'A waybill file with a route column fills in every lane’s demand.'}`}
        columns={laneColumns(units)}
        rows={network.lanes}
        fresh={fresh.lanes[0]}
        blank={fresh.lanes[0]}
        identity={(lane) => `${endsOf(lane)}\n${lane.name ?? ''}`}
        faultAt={faultIn('lanes')}
        onChange={(lanes) => change({ lanes })}
        extra={{
          heading: 'Distribution',
          cell: (lane, index) => (
            <DialogButton
              label={distributionOf(lane.demand).mean > 0 ? lane.demand.family : 'none yet'}
              title={`Daily demand, ${laneName(lane)}`}
            >
              {() => (
                <LaneDemand
                  {...{ lane, index }}
                  onChange={(demand) => change({ lanes: withDemand(index, demand) })}
                />
              )}
            </DialogButton>
          ),
        }}
      >
        {bench.hostKey && <WaybillImport {...bench} hostKey={bench.hostKey} />}
      </EditTable>
      <NetworkSettings {...bench} fault={fault} />
    </>
  );
}
