import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { isOnGrid, snapToGrid, type PriceGrid } from '@raildeal/model';
import type { ReactNode } from 'react';
import { formatExact } from '../text/format.js';
import { NumberField } from './number-field.js';
import { useUnits } from '../text/units.js';

export const priceLabel = (term: 'fee' | 'rate'): string =>
  term === 'fee' ? t`Reservation fee (f)` : t`Freight rate (r)`;

interface PriceFieldProps {
  term: 'fee' | 'rate';
  grid: PriceGrid;
  /** Where the slider ends, if the grid goes on beyond any sensible price. */
  ceiling: number;
  value: number;
  hint?: ReactNode;
  /** In place of the usual label and unit. */
  wording?: [label: string, unit: string];
  onChange: (value: number) => void;
}

function faultOf(grid: PriceGrid, value: number): string | undefined {
  if (Number.isNaN(value) || isOnGrid(grid, value)) return undefined;
  if (value < grid.min) return t`The least allowed is ${formatExact(grid.min)}.`;
  if (grid.max !== undefined && value > grid.max) return t`The most allowed is ${formatExact(grid.max)}.`;
  return t`Prices go in steps of ${formatExact(grid.step)}. The nearest is ${formatExact(snapToGrid(grid, value))}.`;
}

/** A fee or a rate on its price grid, by slider or by typing. */
export function PriceField({
  term,
  grid,
  ceiling,
  value,
  hint,
  wording,
  onChange,
}: PriceFieldProps): ReactNode {
  const units = useUnits();
  const [label, unit] = wording ?? [priceLabel(term), units[`${term}Unit`]];
  if (grid.min === grid.max) {
    return (
      <p>
        <Trans>
          <strong>{label}</strong> is fixed at <strong>{formatExact(grid.min)}</strong> {unit}.
        </Trans>
      </p>
    );
  }
  const min = snapToGrid(grid, grid.min);
  const max = snapToGrid(grid, Math.max(ceiling, min + 10 * grid.step), 'up');
  // A power of ten times the grid's step keeps the slider on the grid, with a few hundred stops.
  const stride = 10 ** Math.max(0, Math.floor(Math.log10((max - min) / grid.step / 100)));
  const step = Number((grid.step * stride).toPrecision(12));
  return (
    <NumberField
      {...{ label, unit, value, hint, onChange }}
      error={faultOf(grid, value)}
      slider={{ min, max, step }}
    />
  );
}
