import type { CSSProperties, ReactNode } from 'react';

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

interface SliderProps extends SliderRange {
  label: string;
  value: number;
  /** What a screen reader says in place of the bare number. */
  valueText?: string;
  onChange: (value: number) => void;
}

export function Slider({ label, value, valueText, min, max, step, onChange }: SliderProps): ReactNode {
  const shown = Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : min;
  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={valueText}
      style={{ '--share': `${(100 * (shown - min)) / (max - min || 1)}%` } as CSSProperties}
      {...{ min, max, step }}
      value={shown}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  );
}
