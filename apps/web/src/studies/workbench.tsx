import { parse, tabulate } from '@raildeal/model';
import { type Study, studySchema } from '@raildeal/protocol';
import { useEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { Link } from 'wouter';
import { UnitsContext, unitsOf } from '../ui/units.js';
import { useAnalysis } from './analysis/use-analysis.js';
import { Answers } from './answers.js';
import { type Bench, BenchContext, signedOutcome } from './bench.js';
import { CompareView } from './compare/compare-view.js';
import { ContractPanel } from './contract-panel.js';
import { DemandView } from './demand/demand-view.js';
import { PriceView } from './price/price-view.js';
import { RiskView } from './risk/risk-view.js';
import { ScenarioView } from './scenario-view.js';
import { ShipperView } from './shipper-view.js';
import { SummaryView } from './summary-view.js';
import { WhatIfView } from './what-if/what-if-view.js';
import '../host/host.css';
import './studies.css';

/** A `wide` view is about the assumptions, or is the printed page, and does without the contract's sliders. */
const VIEWS: Record<string, { title: string; View: ComponentType; wide?: boolean }> = {
  demand: { title: 'Demand', View: DemandView, wide: true },
  scenario: { title: 'Scenario', View: ScenarioView, wide: true },
  price: { title: 'Price', View: PriceView },
  shipper: { title: 'Shipper', View: ShipperView },
  'what-if': { title: 'What if', View: WhatIfView },
  risk: { title: 'Risk', View: RiskView },
  compare: { title: 'Compare', View: CompareView },
  summary: { title: 'Summary', View: SummaryView, wide: true },
};

interface WorkbenchProps extends Pick<Bench, 'study' | 'home' | 'hostKey'> {
  view?: string;
  onChange: (study: Study) => void;
}

export function Workbench({ study, home, hostKey, view = '', onChange }: WorkbenchProps): ReactNode {
  const { scenario, contract } = study;
  const market = useMemo(() => tabulate(scenario), [scenario]);
  const units = useMemo(() => unitsOf(scenario), [scenario]);
  const design = useAnalysis('design', scenario);
  const current = Object.hasOwn(VIEWS, view) ? view : 'price';
  const { View, wide } = VIEWS[current];
  useEffect(() => void scrollTo(0, 0), [current]);

  function edit(changes: Partial<Study>): void {
    for (const key of Object.keys(changes) as (keyof Study)[])
      parse(studySchema.shape[key], changes[key], key);
    onChange({ ...study, ...changes });
  }

  const bench: Bench = {
    ...{ study, market, design, edit, home, hostKey },
    outcome: signedOutcome(market, contract, scenario.minSaving),
    configure: (changes) => edit({ settings: { ...study.settings, ...changes } }),
    tryContract: ({ fee, rate }) => edit({ contract: { fee, rate } }),
  };
  return (
    <BenchContext value={bench}>
      <UnitsContext value={units}>
        <nav className="tabs study-tabs no-print" aria-label="Study">
          {Object.entries(VIEWS).map(([name, { title }]) => (
            <Link key={name} href={`${home}/${name}`} aria-current={name === current ? 'page' : undefined}>
              {title}
            </Link>
          ))}
        </nav>
        {!wide && <Answers wideOnly={current !== 'price'} />}
        <div className={wide ? 'stack' : 'bench'}>
          {!wide && <ContractPanel />}
          <div className="stack">
            <View />
          </div>
        </div>
      </UnitsContext>
    </BenchContext>
  );
}
