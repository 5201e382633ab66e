import { type Demand, demandProfile, PRESETS } from '@raildeal/model';
import { describeDemand, type StudyHistory } from '@raildeal/protocol';
import { useMemo, useState, type ReactNode } from 'react';
import { DemandChart } from '../../charts/demand-chart.js';
import { Button } from '../../ui/button.js';
import { formatExact } from '../../ui/format.js';
import { UnitsContext, unitsOf } from '../../ui/units.js';
import { Analysed } from '../analysis/analysed.js';
import { useAnalysis } from '../analysis/use-analysis.js';
import { useBench } from '../bench.js';
import { FileImport } from './file-import.js';
import { Fits, type FitsProps } from './fits.js';
import { type Adoption, RouteDialog } from './route-dialog.js';
import { Seasons } from './seasons.js';

const isPapers = (demand: Demand): boolean =>
  demand.family === 'lognormal' &&
  JSON.stringify(demand) === JSON.stringify(PRESETS['thai-diesel'].scenario.demand);

function SavedFits({ history, onUse }: Pick<FitsProps, 'onUse'> & { history: StudyHistory }): ReactNode {
  return (
    <Analysed analysis={useAnalysis('fit', history)} what="the fits">
      {(fit) => <Fits fit={fit} source={history.source} onUse={onUse} />}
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
            <UnitsContext value={unitsOf({ unit: read.unit ?? undefined })}>
              <Fits
                fit={fit}
                source={read.history.source}
                onUse={(choice) => setAdoption({ ...read, ...choice })}
              />
            </UnitsContext>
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
