import { parse } from '@raildeal/input';
import { type Demand, type Doubts, parseDoubts, type Stress, StressTest, tabulate } from '@raildeal/model';
import { pastDaysOf, quoteOptionsOf, type Study, studySchema, todayIn } from '@raildeal/protocol';
import { useEffect, useMemo } from 'react';
import { useAnalysis, useAnalysisIf } from './analysis/use-analysis.js';
import { type Bench, signedOutcome, termsIn } from './bench.js';
import { isSameContract } from './words.js';

/** Bogies × parts of the demand. Up to here, a stress test fits in a slider's frame. */
const QUICK_STRESS = 600;

const partsOf = (demand: Demand): number =>
  demand.family === 'mixture' ? demand.parts.reduce((sum, part) => sum + partsOf(part.demand), 0) : 1;

function useStress({ scenario, contract }: Study, doubts: Doubts): Stress | undefined {
  const isQuick = scenario.maxBogies * partsOf(scenario.demand) <= QUICK_STRESS;
  const test = useMemo(
    () => (isQuick ? new StressTest(scenario, doubts) : undefined),
    [isQuick, scenario, doubts],
  );
  const slow = useAnalysisIf(!isQuick, 'stress', scenario, contract, doubts);
  const quick = useMemo(() => test?.of(contract), [test, contract]);
  return quick ?? (slow.status === 'done' ? slow.result?.answer : undefined);
}

/** Everything that follows from a study, and the ways to change it. */
export function useBenchState(
  study: Study,
  onChange: (study: Study) => void,
): Omit<Bench, 'home' | 'view' | 'hostKey'> {
  const { scenario, contract, baseline, history, quote: asked } = study;
  const market = useMemo(() => tabulate(scenario), [scenario]);
  const today = useMemo(() => todayIn({ baseline, scenario }, market), [baseline, scenario, market]);
  const savingToday = asked?.noWorseOff ? today?.shipperSaving : 0;
  const quoteOptions = useMemo(() => quoteOptionsOf(asked, savingToday), [asked, savingToday]);
  const doubts = useMemo(() => parseDoubts(asked?.doubts), [asked?.doubts]);
  const quote = useAnalysis('quote', scenario, quoteOptions);

  const found = quote.result?.answer.quote?.contract;
  const quoted = found && termsIn(found, scenario.maxBogies);
  useEffect(() => {
    if (study.followsQuote && quote.status === 'done' && quoted && !isSameContract(quoted, contract))
      onChange({ ...study, contract: quoted });
  });

  function edit(changes: Partial<Study>): void {
    for (const key of Object.keys(changes) as (keyof Study)[])
      parse(studySchema.shape[key], changes[key], key);
    onChange({ ...study, ...changes });
  }

  return {
    ...{ study, market, today, doubts, quoteOptions, quote, quoted, edit },
    past: useMemo(() => pastDaysOf(history), [history]),
    outcome: signedOutcome(market, contract, scenario.minSaving),
    stress: useStress(study, doubts),
    configure: (changes) => edit({ settings: { ...study.settings, ...changes } }),
    askOfQuote: (changes) => edit({ quote: { ...asked, ...changes } }),
    tryContract: ({ fee, rate, cap }) =>
      edit({ contract: cap === undefined ? { fee, rate } : { fee, rate, cap }, followsQuote: undefined }),
  };
}
