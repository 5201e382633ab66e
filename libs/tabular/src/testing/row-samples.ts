import { readFileSync } from 'node:fs';

export const rowSamplePath = (name) => `libs/tabular/src/testing/rows/${name}.csv`;
export const rowSample = (name) => readFileSync(rowSamplePath(name));

/** Synthetic files whose rows are easy to misread: the question that each meets, its answer as a query, and the mean per day. */
export const ROW_SAMPLES: [name: string, asks: string | null, query: string, mean: number][] = [
  ['monthly-names', 'periodValue', 'periodValue=total', 1000.549],
  ['monthly-yyyy-mm', 'periodValue', 'periodValue=total', 1000.549],
  ['monthly-year-month-columns', 'periodValue', 'periodValue=total', 1000.549],
  ['monthly-us-first', 'dateOrder', 'dateOrder=mdy&periodValue=total', 1000.273],
  ['weekly-iso', 'periodValue', 'periodValue=total', 100],
  ['weekly-numbers', 'periodValue', 'periodValue=total', 100],
  ['weekly-dates', 'periodValue', 'periodValue=total', 100],
  ['years-down', 'periodValue', 'periodValue=total', 100],
  ['years-across', 'periodValue', 'periodValue=total', 100],
  ['monthly-rate', null, '', 84_917.355],
  ['thousands', null, '', 400_000],
  ['two-routes-alternate', 'where', 'where=Product:Diesel', 100],
  ['two-routes', 'where', 'where=Route:South', 900],
  ['two-routes', 'where', 'where=Route:North&where=Route:South', 1000],
  ['subtotals', 'where', 'where=Depot:*', 100],
  ['subtotals', 'where', 'sumByDate=true', 100],
  ['subtotals', 'where', 'where=Depot:Whole country', 100],
  ['duplicate-rows', 'duplicates', 'duplicates=drop', 100],
  ['returns', null, '', 100],
  ['waybills-gaps', null, 'missing=zero', 40],
  ['waybills-gaps', null, 'missing=skip', 100],
  ['level-shift', null, 'from=2024-03-07', 200],
  ['sentinel', null, 'exclude=4', 100],
  ['wagon-counts', null, '', 6.714],
  ['target-total', 'column', 'column=Target: all loads', 100],
  ['cumulative', 'cumulative', 'cumulative=true', 100],
];
