import type { ReactNode } from 'react';

export interface TableData {
  columns: ReactNode[];
  rows: ReactNode[][];
  /** One for each row, where rows can change places. */
  keys?: (string | number)[];
  /** How many of the first columns hold words. The rest hold numbers, and are set to the right. */
  textColumns?: number;
}

export function DataTable({
  label,
  columns,
  rows,
  keys,
  textColumns = 1,
}: TableData & { label: string }): ReactNode {
  const kindOf = (column: number): string | undefined => (column < textColumns ? undefined : 'numeric');
  return (
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th key={column} scope="col" className={kindOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={keys?.[row] ?? row}>
              {cells.map((cell, column) => (
                <td key={column} className={kindOf(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
