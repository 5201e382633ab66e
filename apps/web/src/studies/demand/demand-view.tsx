import { type Demand, demandProfile, PRESETS } from '@raildeal/model';
import { describeDemand, describeHistory } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { DemandChart } from '../../charts/demand-chart.js';
import { Button } from '../../ui/forms/button.js';
import { formatExact } from '../../ui/text/format.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { SAMPLE_NAME } from './file-drop.js';
import { FileImport } from './file-import.js';
import { Fits, type FitsProps } from './fits.js';
import { HistoryChart } from './history-chart.js';
import { type Adoption, RouteDialog } from './route-dialog.js';
import { Seasons } from './seasons.js';
import { WhatWasRead } from './what-was-read.js';

const isPapers = (demand: Demand): boolean =>
  demand.family === 'lognormal' &&
  JSON.stringify(demand) === JSON.stringify(PRESETS['thai-diesel'].scenario.demand);

function SavedFits({ history, onUse }: Omit<FitsProps, 'fit'>): ReactNode {
  const { values, dates, choices, warnings } = history;
  return (
    <Analysed analysis={useAnalysis('fit', history)} what="the fits">
      {(fit) => (
        <>
          <section className="card stack" aria-label="What was read">
            <h2>
              <bdi>{history.source}</bdi>
            </h2>
            <WhatWasRead summary={describeHistory(history)} {...{ choices, warnings }} />
            <HistoryChart
              history={values.map((value, at) => ({ value, date: dates?.[at] }))}
              mean={fit.mean}
              period={history.period}
            />
          </section>
          <Fits fit={{ ...fit, warnings: warnings ? [] : fit.warnings }} {...{ history, onUse }} />
        </>
      )}
    </Analysed>
  );
}

export function DemandView(): ReactNode {
  const { study, edit, hostKey } = useBench();
  const { scenario, history } = study;
  const [adoption, setAdoption] = useState<Adoption>();
  const [file, setFile] = useState<File>();
  const profile = useMemo(() => demandProfile(scenario.demand), [scenario.demand]);
  return (
    <>
      {hostKey && (
        <FileImport token={hostKey} file={file} onFile={setFile}>
          {(fit, read) => (
            <Fits
              fit={fit}
              history={read.history}
              onUse={(choice) => setAdoption({ ...read, ...choice, isSample: file?.name === SAMPLE_NAME })}
            />
          )}
        </FileImport>
      )}
      {history && !file && <SavedFits history={history} onUse={setAdoption} />}
      <div className="columns">
        <section className="card stack" aria-label="Demand in use">
          <h2>The demand in use</h2>
          {isPapers(scenario.demand) && (
            <p className="muted small">
              This is the paper’s Thai diesel route, to stand in until you bring your own.
            </p>
          )}
          <DemandChart
            profile={profile}
            subtitle={`Modelled as ${describeDemand(scenario.demand, formatExact)}.`}
            download="demand"
          />
          {history && (
            <div>
              <Button compact onClick={() => edit({ history: null })}>
                Remove the uploaded history
              </Button>
            </div>
          )}
        </section>
        <Seasons />
      </div>
      {adoption && <RouteDialog adoption={adoption} onClose={() => setAdoption(undefined)} />}
    </>
  );
}
