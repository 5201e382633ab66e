import { plural, t } from '@lingui/core/macro';
import { tanksNeeded } from '@raildeal/model';
import type { ReactNode } from 'react';
import { LENGTHS, Locomotive, TankWagon, Truck } from './rolling-stock.js';
import { type Units, useUnits } from '../text/units.js';
import './fleet.css';

const MOST_DRAWN = 60;
const MOST_IN_A_FLEET = 30;

interface TrainProps {
  bogies: number;
  /** One day's demand. */
  volume: number;
  tankCapacity: number;
}

function Vehicle({ length, children }: { length: number; children: ReactNode }): ReactNode {
  return (
    <svg viewBox={`0 0 ${length} 36`} aria-hidden>
      {children}
    </svg>
  );
}

function loadInWords(used: number, idle: number, { perWagon }: Units): string {
  return perWagon
    ? t`${plural(used, { one: '# wagon', other: '# wagons' })} in use, ${plural(idle, { 0: 'none', other: '#' })} idle.`
    : t`${plural(used, { one: '# tank', other: '# tanks' })} in use, ${plural(idle, { 0: 'none', other: '#' })} idle.`;
}

/** One day's traffic: the reserved wagons, full, part full and idle, and trucks for what does not fit. */
export function Train({ bogies, volume, tankCapacity }: TrainProps): ReactNode {
  const units = useUnits();
  const needed = tanksNeeded(volume, tankCapacity);
  const used = Math.min(bogies, needed);
  const longest = Math.max(bogies, needed);
  const scale = longest > MOST_DRAWN ? Math.ceil((2 * longest) / MOST_DRAWN) : 1;
  const drawn = (count: number): number[] =>
    Array.from({ length: Math.ceil(count / scale) }, (_, index) => index);
  const loadOf = (index: number): number => Math.min(1, Math.max(0, volume / tankCapacity / scale - index));
  return (
    <figure className="stack tight">
      {bogies > 0 && (
        <div className="train">
          <Vehicle length={LENGTHS.locomotive}>
            <Locomotive />
          </Vehicle>
          {drawn(bogies).map((index) => (
            <Vehicle key={index} length={LENGTHS.wagon}>
              <TankWagon load={loadOf(index)} />
            </Vehicle>
          ))}
        </div>
      )}
      {needed > used && (
        <div className="train road">
          {drawn(needed - used).map((index) => (
            <Vehicle key={index} length={LENGTHS.truck}>
              <Truck />
            </Vehicle>
          ))}
        </div>
      )}
      <figcaption className="muted small">
        {bogies > 0 ? loadInWords(used, bogies - used, units) : t`No train runs.`}{' '}
        {needed > used
          ? t`Trucks carry ${units.volume(volume - used * tankCapacity)}.`
          : t`No trucks are needed.`}
        {scale > 1 && ` ${t`Each vehicle stands for ${scale}.`}`}
      </figcaption>
    </figure>
  );
}

/** The fleet as a row of wagons, with those reserved filled in. The words beside it say the same. */
export function Fleet({ reserved, size }: { reserved: number; size: number }): ReactNode {
  const scale = Math.ceil(size / MOST_IN_A_FLEET);
  return (
    <div className="fleet" aria-hidden>
      {Array.from({ length: Math.ceil(size / scale) }, (_, index) => (
        <svg
          key={index}
          viewBox={`0 0 ${LENGTHS.wagon} 36`}
          className={index * scale < reserved ? undefined : 'spare'}
        >
          <TankWagon load={Number(index * scale < reserved)} />
        </svg>
      ))}
    </div>
  );
}
