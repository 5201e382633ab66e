import type { Study } from '@raildeal/protocol';
import { useEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { Link } from 'wouter';
import { UnitsContext, unitsOf } from '../ui/text/units.js';
import { type Bench, BenchContext } from './bench.js';
import { InputsView } from './inputs-view.js';
import { PresentView } from './present/present-view.js';
import { QuoteView } from './quote/quote-view.js';
import { useBenchState } from './use-bench-state.js';
import { WhatIfView } from './what-if/what-if-view.js';
import '../hosting/host.css';
import './studies.css';
import './quote/quote.css';

/** In the order of the analyst's questions. The first name is a tab's address; the others open a part of it. */
const TABS: { title: string; View: ComponentType; names: string[] }[] = [
  { title: 'Inputs', View: InputsView, names: ['demand', 'scenario'] },
  { title: 'Quote', View: QuoteView, names: ['price', 'shipper', 'compare'] },
  { title: 'What if', View: WhatIfView, names: ['what-if', 'risk'] },
  { title: 'Present', View: PresentView, names: ['summary', 'customer'] },
];

interface WorkbenchProps extends Pick<Bench, 'study' | 'home' | 'hostKey'> {
  view?: string;
  onChange: (study: Study) => void;
}

export function Workbench({ study, home, hostKey, view = '', onChange }: WorkbenchProps): ReactNode {
  const state = useBenchState(study, onChange);
  const units = useMemo(() => unitsOf(study.scenario), [study.scenario]);
  const current = TABS.find(({ names }) => names.includes(view)) ?? TABS[1];
  useEffect(() => void scrollTo(0, 0), [current]);
  return (
    <BenchContext value={{ ...state, home, view, hostKey }}>
      <UnitsContext value={units}>
        <nav className="tabs study-tabs no-print" aria-label="Study">
          {TABS.map((tab) => (
            <Link
              key={tab.title}
              href={`${home}/${tab.names[0]}`}
              aria-current={tab === current ? 'page' : undefined}
            >
              {tab.title}
            </Link>
          ))}
        </nav>
        <current.View />
      </UnitsContext>
    </BenchContext>
  );
}
