import { laneName, legName, type LaneOutcome, type Network, type NetworkOutcome } from '@raildeal/model';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { DataTable } from '../../ui/layout/data-table.js';
import { formatAmount, formatCount, formatExact, formatPercent } from '../../ui/text/format.js';
import { Badge } from '../../ui/layout/notice.js';
import { useUnits } from '../../ui/text/units.js';
import { type Stop, stripMap } from './strip-map.js';

/** In pixels. */
const TRACK = { spacing: 22, curve: 26, station: 13 };
const WAGONS_DRAWN = 24;

interface Drawn {
  network: Network;
  outcome: NetworkOutcome;
}

const xOf = (track: number): number => (track + 0.5) * TRACK.spacing;

function Meter({ share, tone }: { share: number; tone: string }): ReactNode {
  return (
    <span className={`meter ${tone}`} aria-hidden style={{ '--share': `${100 * share}%` } as CSSProperties} />
  );
}

function Load({ used, limit, children }: { used: number; limit?: number; children: string }): ReactNode {
  const isFull = limit !== undefined && used >= limit;
  return (
    <span className="load">
      {limit !== undefined && (
        <Meter share={limit ? used / limit : 1} tone={isFull ? 'tone-warn' : 'tone-railroad'} />
      )}
      <span>
        {formatExact(used)}
        {limit !== undefined && ` of ${formatExact(limit)}`} {children}
      </span>
      {isFull && <Badge tone="warn">Full</Badge>}
    </span>
  );
}

function LaneLine({
  network,
  lane,
  index,
}: {
  network: Network;
  lane: LaneOutcome;
  index: number;
}): ReactNode {
  const { name, from } = network.lanes[index];
  const reserved = network.wagons.filter((wagon) => lane.wagons[wagon.name] > 0);
  const largest = Math.max(...network.wagons.map(({ capacity }) => capacity));
  const widths = reserved.flatMap((wagon) =>
    Array<number>(Math.min(WAGONS_DRAWN, lane.wagons[wagon.name])).fill(
      0.4 + (0.9 * wagon.capacity) / largest,
    ),
  );
  return (
    <div className="lane-line">
      <span>
        <bdi className="muted">{name ?? `From ${from}`}: </bdi>
        <bdi>
          {reserved.map((wagon) => `${lane.wagons[wagon.name]} × ${wagon.name}`).join(' + ') || 'no wagons'}
        </bdi>
        {widths.length <= WAGONS_DRAWN &&
          Object.values(lane.wagons).every((count) => count <= WAGONS_DRAWN) && (
            <span className="wagons" aria-hidden>
              {widths.map((width, at) => (
                <i key={at} style={{ width: `${width}em` }} />
              ))}
            </span>
          )}
      </span>
      <span className="load">
        <Meter share={lane.railShare} tone="tone-railroad beside-trucks" />
        {formatPercent(lane.railShare)} by rail
      </span>
      <strong>{useUnits().money(lane.railroadProfit)} a day</strong>
    </div>
  );
}

function StopRow({ network, outcome, stop, width }: Drawn & { stop: Stop; width: number }): ReactNode {
  const { station, arrival, passing, branches, onward, isRepeat } = stop;
  const busiest = Math.max(1, ...outcome.legs.map(({ used }) => used));
  const look = (leg: number): { className: string; strokeWidth: number } => {
    const { used } = outcome.legs[leg];
    const isFull = used >= (network.legs[leg].maxWagons ?? Infinity);
    return {
      className: used === 0 ? 'idle' : isFull ? 'full' : 'busy',
      strokeWidth: 2 + (8 * used) / busiest,
    };
  };
  const x = xOf(passing.length);
  const through = passing.map((leg, track) => (
    <line key={track} x1={xOf(track)} x2={xOf(track)} y2="100%" {...look(leg)} />
  ));
  const { curve } = TRACK;
  return (
    <li>
      {arrival && (
        <div className="strip leg" style={{ paddingLeft: width }}>
          <svg width={width} aria-hidden>
            {branches && (
              <path
                d={`M${x - TRACK.spacing} 0C${x - TRACK.spacing} ${curve / 2} ${x} ${curve / 2} ${x} ${curve}`}
                {...look(arrival.leg)}
              />
            )}
            <line x1={x} x2={x} y1={branches ? curve : 0} y2="100%" {...look(arrival.leg)} />
            {through}
          </svg>
          <bdi>
            {formatExact(network.legs[arrival.leg].km)} km from {arrival.from}
          </bdi>
          <Load used={outcome.legs[arrival.leg].used} limit={network.legs[arrival.leg].maxWagons}>
            wagons a day
          </Load>
        </div>
      )}
      <div className="strip stop" style={{ paddingLeft: width }}>
        <svg width={width} aria-hidden>
          {through}
          {arrival && <line x1={x} x2={x} y2={TRACK.station} {...look(arrival.leg)} />}
          {onward !== undefined && <line x1={x} x2={x} y1={TRACK.station} y2="100%" {...look(onward)} />}
          <circle cx={x} cy={TRACK.station} r={isRepeat ? 4 : 7.5} />
        </svg>
        <bdi className={isRepeat ? 'muted' : 'station'}>{isRepeat ? `joins ${station}` : station}</bdi>
        <div className="stack tight">
          {outcome.lanes.map(
            (lane, index) =>
              !isRepeat &&
              network.lanes[index].to === station && <LaneLine key={index} {...{ network, lane, index }} />,
          )}
        </div>
      </div>
    </li>
  );
}

/** The network as a railway's strip map. A leg is as thick as its load, and each lane is written where it ends. */
export function LineDiagram({ network, outcome, title }: Drawn & { title: string }): ReactNode {
  const { perDay } = useUnits();
  const stops = useMemo(
    () =>
      stripMap(
        network,
        outcome.legs.map(({ used }) => used),
      ),
    [network, outcome],
  );
  const width = (1.4 + Math.max(...stops.map(({ passing }) => passing.length))) * TRACK.spacing;
  const full = network.legs.filter(({ maxWagons = Infinity }, leg) => outcome.legs[leg].used >= maxWagons);
  const demand = outcome.lanes.reduce((sum, { meanDemand }) => sum + meanDemand, 0);
  const byRail = outcome.lanes.reduce((sum, { railVolume }) => sum + railVolume, 0);
  const fullness =
    full.length === 1
      ? `${legName(full[0])} is full`
      : full.length
        ? `${formatCount(full.length, 'leg')} are full`
        : 'no leg is full';
  return (
    <figure className="chart line-diagram">
      <figcaption>
        <strong>
          {formatPercent(demand && byRail / demand)} of the volume goes by rail, and <bdi>{fullness}</bdi>
        </strong>
        <span>{title}, as assumed. A leg is as thick as its load.</span>
      </figcaption>
      <div className="row fleets">
        {network.wagons.map(({ name, fleet }, type) => (
          <Load key={name} used={outcome.fleets[type].used} limit={fleet}>{`${name} wagons tied up`}</Load>
        ))}
      </div>
      <ol className="plain-list">
        {stops.map((stop, row) => (
          <StopRow key={row} {...{ network, outcome, stop, width }} />
        ))}
      </ol>
      <details className="no-print">
        <summary>Show as a table</summary>
        <DataTable
          label="Each lane’s wagons a day"
          columns={['Lane', 'km', ...network.wagons.map(({ name }) => name), 'By rail', `Profit, ${perDay}`]}
          rows={outcome.lanes.map((lane, index) => [
            ...[
              laneName(network.lanes[index]),
              formatExact(lane.km),
              ...network.wagons.map(({ name }) => lane.wagons[name]),
            ],
            ...[formatPercent(lane.railShare), formatAmount(lane.railroadProfit)],
          ])}
        />
      </details>
    </figure>
  );
}
