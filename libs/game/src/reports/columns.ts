import type { Cell, Sheet } from '@raildeal/tabular';
import type { Session } from '../session/session.js';

/** How a workbook heads and shows a column's numbers. */
type Style = [unit: string | undefined, format?: NonNullable<Sheet['formats']>[number]];

/** A column carries its own entry in the codebook, so the two cannot drift apart. */
export type Column<Row> = [
  name: string,
  meaning: string,
  value: (row: Row) => Cell | undefined,
  style?: Style,
];

export interface Layout {
  columns: [name: string, meaning: string, style?: Style][];
  rows: () => Cell[][];
}

export function layout<Row>(rows: () => Row[], columns: Column<Row>[]): Layout {
  return {
    columns: columns.map(([name, meaning, , style]) => [name, meaning, style]),
    rows: () => rows().map((row) => columns.map(([, , value]) => value(row) ?? null)),
  };
}

export const SHARE: Style = [undefined, 'percent'];
export const TIME: Style = ['UTC'];

export function stylesOf({ plan }: Session): Record<'money' | 'fee' | 'rate', Style> {
  const { currency = 'money', unit = 'unit' } = plan.scenario;
  return {
    money: [`${currency} per day`, 'money'],
    fee: [`${currency} per bogie per day`, 'exact'],
    rate: [`${currency} per ${unit}`, 'exact'],
  };
}
