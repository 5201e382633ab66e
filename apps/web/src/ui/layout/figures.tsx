import type { ReactNode } from 'react';
import type { Tone } from '../styles/tone.js';

interface FigureProps {
  label: ReactNode;
  value: string;
  unit?: ReactNode;
  tone?: Tone;
}

/** A row of headline numbers, each a `Figure`. */
export function Figures({ children }: { children: ReactNode }): ReactNode {
  return <dl className="figures">{children}</dl>;
}

export function Figure({ label, value, unit, tone = 'ink' }: FigureProps): ReactNode {
  return (
    <div className={`tone-${tone}`}>
      <dt>{label}</dt>
      <dd>
        <strong className={value.length > 11 ? 'long' : undefined}>{value}</strong>{' '}
        {unit && <small>{unit}</small>}
      </dd>
    </div>
  );
}
