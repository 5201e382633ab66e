import { Refusal } from '@raildeal/input';
import {
  type Demand,
  type Figure,
  figuresOf,
  figureValue,
  parseScenario,
  scaleDemand,
  type Scenario,
  withFigure,
} from '@raildeal/model';
import { FIGURE_NAMES, spanOf, toDigits } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import type { SliderRange } from '../ui/forms/slider.js';
import { useUnits } from '../ui/text/units.js';
import { useBench } from './bench.js';
import { CheckedNumber } from './checked-fields.js';
import { unitOfFigure } from './words.js';

interface FigureSliderProps {
  label: string;
  unit?: string;
  value: number;
  /** What would suit the present value. It is taken up only once the value leaves the slider's ends. */
  span: [number, number];
  whole?: boolean;
  onChange: (value: number) => void;
}

/** A fitted parameter has more digits than its field has room for. */
const legible = (value: number): number => (toDigits(value, 12) === value ? value : toDigits(value, 6));

function rangeOf([from, to]: [number, number], whole?: boolean): SliderRange {
  const step = whole ? 1 : Number(`1e${Math.floor(Math.log10((to - from) / 40))}`);
  return {
    min: toDigits(Math.floor(from / step) * step, 12),
    max: toDigits(Math.ceil(to / step) * step, 12),
    step,
  };
}

function FigureSlider({ span, ...field }: FigureSliderProps): ReactNode {
  const [range, setRange] = useState(() => rangeOf(span, field.whole));
  const holds = ({ min, max }: SliderRange): boolean => field.value >= min && field.value <= max;
  if (!holds(range) && holds(rangeOf(span, field.whole))) setRange(rangeOf(span, field.whole));
  return <CheckedNumber {...field} slider={range} />;
}

export function ScenarioSliders(): ReactNode {
  const { study, market, edit } = useBench();
  const { scenario } = study;
  const units = useUnits();
  const [scaled, setScaled] = useState<{ original: Demand; mean: number; asked: number; result: Demand }>();
  const [rateCap, setRateCap] = useState<{ scenario: Scenario; follows: boolean }>();
  const lastScaled = scaled?.result === scenario.demand ? scaled : undefined;

  function set(changes: Partial<Scenario>): Scenario {
    const next = parseScenario({ ...scenario, ...changes });
    edit({ scenario: next });
    return next;
  }

  /** Always from the demand as it was, so that moving there and back gathers no rounding. */
  function setMean(asked: number): void {
    const { original, mean } = lastScaled ?? { original: scenario.demand, mean: market.meanDemand };
    if (!(asked > 0)) throw new Refusal('invalid', 'must be above 0.');
    setScaled({ original, mean, asked, result: set({ demand: scaleDemand(original, asked / mean) }).demand });
  }

  /** A highest rate that equals the truck rate follows it. A real cap must not, when the slider passes over it. */
  function setTruckRate(truckRate: number): void {
    const { rate } = scenario;
    const follows =
      rateCap?.scenario === scenario
        ? rateCap.follows
        : rate.max === scenario.truckRate && rate.min < rate.max;
    setRateCap({ follows, scenario: set({ truckRate, rate: follows ? { ...rate, max: truckRate } : rate }) });
  }

  const slider = (
    figure: Figure,
    onChange = (value: number): unknown => set(withFigure(study, figure, value).scenario),
  ): ReactNode => (
    <FigureSlider
      key={figure}
      label={FIGURE_NAMES[figure]}
      unit={unitOfFigure(figure, units)}
      value={legible(figureValue(study, figure) ?? 0)}
      span={figure === 'maxBogies' ? [1, 2 * scenario.maxBogies] : spanOf(study, figure)}
      whole={figure === 'maxBogies'}
      onChange={onChange}
    />
  );
  const mean = lastScaled?.asked ?? toDigits(market.meanDemand, 6);
  return (
    <div className="stack tight">
      {slider('truckRate', setTruckRate)}
      {mean > 0 && (
        <FigureSlider
          label="Average demand"
          unit={`${units.units} per day`}
          value={mean}
          span={[mean / 2, 1.5 * mean]}
          onChange={setMean}
        />
      )}
      {figuresOf(scenario)
        .filter((figure) => figure.startsWith('demand.'))
        .map((figure) => slider(figure))}
      {(['tankCapacity', 'maxBogies', 'bogieCost', 'haulCost', 'minSaving'] as const).map((figure) =>
        slider(figure),
      )}
      <FigureSlider
        label="Contract length"
        unit="days"
        whole
        value={scenario.days}
        span={[1, 2 * scenario.days]}
        onChange={(days) => set({ days })}
      />
    </div>
  );
}
