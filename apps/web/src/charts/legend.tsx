import type { ReactNode } from 'react';
import type { Tone } from '../ui/styles/tone.js';
import { starPath } from './marks.js';

export interface LegendEntry {
  label: string;
  mark: 'line' | 'dash' | 'bar' | 'area' | 'dot' | 'ring' | 'star';
  tone?: Tone;
}

const [STROKE, SQUARE, CIRCLE] = ['M-8 0H8', 'M-6-6H6V6H-6z', 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0'];
const SWATCHES = {
  line: STROKE,
  dash: STROKE,
  bar: SQUARE,
  area: SQUARE,
  dot: CIRCLE,
  ring: CIRCLE,
  star: starPath(8),
};

export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  return (
    <ul className="legend plain-list">
      {entries.map(({ label, mark, tone = 'ink' }) => (
        <li key={label}>
          <svg viewBox="-8 -8 16 16" aria-hidden>
            <path className={`mark-${mark} tone-${tone}`} d={SWATCHES[mark]} fontSize={13} />
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
