import { designTariff, networkResponse, priceLaneByLane, priceNetwork, stressTariff } from '@raildeal/model';
import type { NetworkAnalysis, NetworkAnswers, NetworkRequest } from '@raildeal/protocol';
import { serveTasks } from '../workers/serve-tasks.js';

const analyses: {
  [Name in NetworkAnalysis]: (request: NetworkRequest<Name>) => Promise<NetworkAnswers[Name]>;
} = {
  response: ({ network, tariff }) => networkResponse(network, tariff),
  stress: ({ network, tariff, doubts }) => stressTariff(network, tariff, { doubts }),
  design: ({ network }) => designTariff(network),
  lanes: ({ network, doubts }) => priceLaneByLane(network, { doubts }),
  pricing: ({ network, doubts }) => priceNetwork(network, { doubts }),
};

const tasks = {
  analyse: <Name extends NetworkAnalysis>(call: {
    name: Name;
    request: NetworkRequest<Name>;
  }): Promise<object> => analyses[call.name](call.request),
};

export type NetworkTasks = typeof tasks;
export default serveTasks(tasks);
