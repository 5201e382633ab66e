import {
  type Dispatch,
  type Doubts,
  doubtsInForce,
  type Figure,
  type Labels,
  type Market,
  type OptimalContract,
} from '@raildeal/model';
import { describeDoubt, FIGURE_NAMES, type Study } from '@raildeal/protocol';
import type { Cell, Sheet } from '@raildeal/tabular';

type Format = NonNullable<Sheet['formats']>[number];

/** A heading, with its unit, and how its numbers are shown. */
export type Column = [heading: string, format?: Format];

export interface Table {
  columns: Column[];
  rows: Cell[][];
  printedRows?: number;
}

/** Nothing where the study has nothing to put in the sheet. */
export type TableMaker = (study: Study, headings: Headings, market: Market) => Table | undefined;

export function sheet(name: string, columns: Column[], rows: Cell[][]): Sheet {
  return {
    name,
    columns: columns.map(([heading]) => heading),
    formats: columns.map(([, format]) => format),
    rows,
  };
}

/** Where each rule of dispatch sends a part load. */
export const PART_LOADS: Record<Dispatch, string> = { 'rail-first': 'By rail', cheapest: 'The cheaper way' };

/** A long listing prints one page. */
export const ONE_PAGE = 42;

/** Headings in a scenario's currency and unit. */
export class Headings {
  readonly currency: string;
  readonly unit: string;

  constructor({ currency, unit }: Labels) {
    this.currency = currency || 'money units';
    this.unit = unit || 'unit';
  }

  money(name: string): Column {
    return [`${name} (${this.currency})`, 'money'];
  }

  volume(name: string): Column {
    return [`${name} (${this.unit})`];
  }

  fee(name = 'Fee'): Column {
    return [`${name} (${this.currency} per bogie per day)`, 'exact'];
  }

  rate(name = 'Rate'): Column {
    return [`${name} (${this.currency} per ${this.unit})`, 'exact'];
  }

  /** A figure's name, with its unit where it has one. */
  figure(figure: Figure): string {
    const name = FIGURE_NAMES[figure];
    if (/^(fee|bogieCost)/.test(figure)) return this.fee(name)[0];
    if (/^(rate|truckRate)/.test(figure)) return this.rate(name)[0];
    if (/^(haulCost|minSaving)/.test(figure)) return this.money(name)[0];
    return /^(tankCapacity|demand\.(scale|min|max|mean|sd|value))$/.test(figure)
      ? this.volume(name)[0]
      : name;
  }

  /** For `dealCells`. */
  deal(prefix = ''): Column[] {
    const columns: Column[] = [
      this.fee(),
      this.rate(),
      ['Bogies'],
      this.money('Railroad profit per day'),
      this.money('Shipper saving per day'),
      ['Efficiency', 'percent'],
    ];
    return columns.map(([heading, format]) => [prefix + heading, format]);
  }
}

export function dealCells(deal: OptimalContract | null): Cell[] {
  if (!deal) return ['No deal', null, null, null, null, null];
  return [deal.fee, deal.rate, deal.bogies, deal.railroadProfit, deal.shipperSaving, deal.efficiency];
}

/** The doubts, as rows of the assumptions. */
export function doubtRows(doubts: Doubts): Cell[][] {
  return doubtsInForce(doubts).map((doubt) => ['The worst case allows that', describeDoubt(doubt, doubts)]);
}
