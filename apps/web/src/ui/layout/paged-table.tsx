import { t } from '@lingui/core/macro';
import { useState, type ReactNode } from 'react';
import { Button } from '../forms/button.js';
import { DataTable, type TableData } from './data-table.js';
import { formatNumber } from '../text/format.js';

export const PAGE_SIZE = 25;

interface PagedTableProps<Item> extends Omit<TableData, 'rows'> {
  label: string;
  items: Item[];
  pageSize?: number;
  cellsOf: (item: Item) => ReactNode[];
  /** Keeps a row's focus with its item when the order changes. */
  keyOf?: (item: Item) => string | number;
}

/** Draws one page of a list that may be thousands long. */
export function PagedTable<Item>({
  items,
  pageSize = PAGE_SIZE,
  cellsOf,
  keyOf,
  ...table
}: PagedTableProps<Item>): ReactNode {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / pageSize) - 1);
  const page = Math.min(wanted, last);
  const first = page * pageSize + 1;
  const shown = items.slice(page * pageSize, (page + 1) * pageSize);
  return (
    <>
      <DataTable {...table} rows={shown.map(cellsOf)} keys={keyOf && shown.map(keyOf)} />
      {last > 0 && (
        <div className="row no-print">
          <Button compact busy={page === 0} onClick={() => setPage(page - 1)}>{t`Previous`}</Button>
          <Button compact busy={page === last} onClick={() => setPage(page + 1)}>{t`Next`}</Button>
          <span className="muted small">
            {t`${first} to ${first + shown.length - 1} of ${formatNumber(items.length)}`}
          </span>
        </div>
      )}
    </>
  );
}
