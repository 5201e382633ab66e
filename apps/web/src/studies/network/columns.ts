import { Refusal } from '@raildeal/input';
import {
  type Demand,
  distributionOf,
  type Lane,
  type Leg,
  MODEL_LIMITS,
  scaleDemand,
  type WagonType,
} from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';
import type { Units } from '../../ui/text/units.js';

export type CellValue = string | number | undefined;

/** A column of a table that is typed in or pasted into. */
export interface Column<Row> {
  /** The row's key that a refusal would name. */
  key: string;
  heading: string;
  unit?: string;
  /** What a spreadsheet might call it. */
  names: RegExp;
  isText?: boolean;
  /** Shown in an empty cell. A column with none must be filled in. */
  placeholder?: string;
  read: (row: Row) => CellValue;
  write: (row: Row, value: CellValue) => Row;
}

type Extras<Row> = Pick<Column<Row>, 'unit' | 'isText' | 'placeholder'> & { empty?: number };

function column<Row>(
  key: keyof Row & string,
  heading: string,
  names: RegExp,
  { empty, ...extras }: Extras<Row> = {},
): Column<Row> {
  return {
    key,
    heading,
    names,
    ...extras,
    read: (row) => row[key] as CellValue,
    write: (row, value) => ({ ...row, [key]: value ?? empty }),
  };
}

const ends = <Row extends Leg | Lane>(): Column<Row>[] => [
  column<Row>('from', 'From', /^(from|origin|start)/, { isText: true }),
  column<Row>('to', 'To', /^(to\b|dest|end\b|depot)/, { isText: true }),
];
const limit = <Row extends Leg | Lane>(): Column<Row> =>
  column<Row>('maxWagons', 'Most wagons', /^(most|max|limit|cap|wagons)/, {
    unit: 'a day',
    placeholder: 'No limit',
  });

export const wagonColumns = ({ units, perDay }: Units): Column<WagonType>[] => [
  column('name', 'Name', /^(name|(wagon )?type|wagon$|wagon name)/, { isText: true }),
  column('capacity', 'Capacity', /^(capacity|size|volume)/, { unit: units }),
  column('fleet', 'Fleet', /^(fleet|count|number|wagons)/, { unit: 'wagons' }),
  column('cost', 'Cost', /cost/, { unit: perDay, placeholder: '0', empty: 0 }),
];

export const legColumns = (): Column<Leg>[] => [
  ...ends<Leg>(),
  column('km', 'Length', /^(km|length|distance)/, { unit: 'km' }),
  limit<Leg>(),
];

export const NO_DEMAND: Demand = { family: 'constant', value: 0 };

const shown = (lane: Lane, moment: 'mean' | 'sd'): number => toDigits(distributionOf(lane.demand)[moment], 6);

/** A new mean keeps the demand's shape. */
function withMean(lane: Lane, mean: CellValue = 0): Lane {
  const present = distributionOf(lane.demand).mean;
  if (mean === shown(lane, 'mean')) return lane;
  const isScaled = present > 0 && Number(mean) > 0;
  return {
    ...lane,
    demand: isScaled
      ? scaleDemand(lane.demand, Number(mean) / present)
      : { family: 'constant', value: Number(mean) },
  };
}

/** A new spread makes it a gamma distribution. */
function withSpread(lane: Lane, sd: CellValue = 0): Lane {
  if (sd === shown(lane, 'sd')) return lane;
  const mean = toDigits(distributionOf(lane.demand).mean, 12);
  if (sd === 0) return { ...lane, demand: { family: 'constant', value: mean } };
  const shape = (mean / Number(sd)) ** 2;
  if (Number(sd) < 0 || !(shape >= MODEL_LIMITS.shape.min && shape <= MODEL_LIMITS.shape.max))
    throw new Refusal(
      'invalid',
      mean ? 'must be 0, or from 0.4% to 10 times the mean.' : 'needs a mean demand first.',
    );
  return { ...lane, demand: { family: 'gamma', shape, scale: mean / shape } };
}

export const laneColumns = ({ units, rateUnit }: Units): Column<Lane>[] => [
  ...ends<Lane>(),
  column('truckRate', 'Truck rate', /^(truck|road)/, { unit: rateUnit }),
  column('turnaround', 'Turnaround', /^(turn|cycle|round trip)/, {
    unit: 'days',
    placeholder: '1',
    empty: 1,
  }),
  {
    key: 'demand',
    heading: 'Mean demand',
    unit: `${units} a day`,
    names: /^(mean|average|demand|volume)/,
    placeholder: '0',
    read: (lane) => shown(lane, 'mean'),
    write: withMean,
  },
  {
    key: 'spread',
    heading: 'Standard deviation',
    unit: units,
    names: /^(st(an)?d|sd\b|spread)/,
    placeholder: '0',
    read: (lane) => shown(lane, 'sd'),
    write: withSpread,
  },
  limit<Lane>(),
  column('name', 'Name', /^(name|lane|route)/, { isText: true, placeholder: 'None' }),
];
