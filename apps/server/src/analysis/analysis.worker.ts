import {
  analyseResponse,
  backTest,
  contractMap,
  demandFromSeasons,
  designContract,
  distanceFromCliff,
  feeForAllocation,
  profitFrontier,
  quoteContract,
  replay,
  robustContract,
  simulateRisk,
  solveFor,
  stressContract,
  sweep,
  tabulate,
  todayOf,
  tornado,
} from '@raildeal/model';
import type { AnalysisAnswer, AnalysisName, AnalysisRequest } from '@raildeal/protocol';
import { serveTasks } from '../workers/serve-tasks.js';

const analyses: { [Name in AnalysisName]: (request: AnalysisRequest<Name>) => AnalysisAnswer<Name> } = {
  response: ({ scenario, contract }) => analyseResponse(scenario, contract),
  design: ({ scenario }) => designContract(tabulate(scenario), scenario),
  stress: ({ scenario, contract, doubts }) => stressContract(scenario, contract, doubts),
  quote: ({ scenario, ...options }) => ({ quote: quoteContract(scenario, options) }),
  today: ({ scenario, baseline }) => todayOf(tabulate(scenario), baseline, scenario.minSaving),
  'back-test': ({ scenario, history, ...options }) => backTest(scenario, history, options),
  allocation: ({ scenario, rate, bogies }) => feeForAllocation(scenario, rate, bogies),
  solve: ({ scenario, goal }) => ({ optimal: solveFor(tabulate(scenario), scenario, goal) }),
  frontier: ({ scenario, points }) => ({ frontier: profitFrontier(tabulate(scenario), scenario, points) }),
  map: ({ scenario }) => contractMap(tabulate(scenario), scenario),
  cliff: ({ scenario, contract }) => distanceFromCliff(scenario, contract),
  tornado: ({ scenario, contract, swing }) => tornado(scenario, contract, swing),
  sweep: ({ scenario, contract, ...range }) => ({ points: sweep(scenario, contract, range) }),
  robust: ({ scenario, shippers, objective }) => robustContract(scenario, shippers, objective),
  risk: ({ scenario, contract, ...options }) => simulateRisk(scenario, contract, options),
  replay: ({ scenario, contract, history, bogies }) => replay(scenario, contract, history, bogies),
  seasons: ({ seasons }) => demandFromSeasons(seasons),
};

/** Gives encoded JSON, which spares the main thread copying and encoding a long answer. */
function analyse<Name extends AnalysisName>({
  name,
  request,
}: {
  name: Name;
  request: AnalysisRequest<Name>;
}): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(analyses[name](request)));
}

const tasks = { analyse };

export type AnalysisTasks = typeof tasks;
export default serveTasks(tasks);
