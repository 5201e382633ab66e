import { applyDecorators, Body, Controller, Post, type StreamableFile } from '@nestjs/common';
import {
  analysisAnswers,
  type AnalysisName,
  type AnalysisRequest,
  analysisRequests,
} from '@raildeal/protocol';
import { Cancellation } from '../http/cancellation.decorator.js';
import { encodedJson } from '../http/download.js';
import { Route } from '../http/route.decorator.js';
import { AnalysisPool } from './analysis.pool.js';

const SUMMARIES: Record<AnalysisName, string> = {
  quote: 'Gives the round prices and cap with the greatest worst profit',
  stress: 'Gives the least that a contract earns from any doubted shipper, and what each does',
  today: "Gives what today's contract brings, and the truck rates that explain today's reservation",
  'back-test': 'Quotes from the earlier days of a history, and settles on the later',
  response: "Gives the shipper's best response to a contract, with the paper's table and rules",
  design: "Gives the railroad's optimal contract and the first best",
  allocation: 'Gives the fees that sell a number of bogies at a rate, beside equation (14)',
  solve: 'Gives the best contract for a goal: profit, a reservation, a saving or a Nash bargain',
  frontier: 'Gives the frontier of profit against saving',
  map: 'Gives the best-response regions and the coordinating contracts',
  cliff: 'Gives how far each figure can move before the reservation changes',
  tornado: "Gives a contract's outcome as each figure moves down and up",
  sweep: 'Moves one figure over a range, with the contract held and re-optimised',
  robust: 'Gives the one best contract for several possible shippers',
  risk: "Simulates the spread of each side's money over the contract period",
  replay: 'Settles a contract on past daily volumes',
  seasons: "Builds a scenario's demand and days from seasons",
};

/** `POST /analysis/NAME` for each analysis. They differ only in their schemas, so the handlers are made below. */
@Controller('analysis')
export class AnalysisController {
  constructor(readonly pool: AnalysisPool) {}
}

function addRoute<Name extends AnalysisName>(name: Name): void {
  async function value(
    this: AnalysisController,
    request: AnalysisRequest<Name>,
    signal: AbortSignal,
  ): Promise<StreamableFile> {
    return encodedJson(await this.pool.run('analyse', { name, request }, { signal }));
  }
  const { prototype } = AnalysisController;
  Object.defineProperty(value, 'name', { value: name });
  Object.defineProperty(prototype, name, { value });
  Reflect.defineMetadata('design:paramtypes', [Object, Object], prototype, name);
  Body({ schema: analysisRequests[name] })(prototype, name, 0);
  Cancellation()(prototype, name, 1);
  applyDecorators(Post(name), Route('host', SUMMARIES[name], analysisAnswers[name]))(prototype, name, {
    value,
  });
}

(Object.keys(SUMMARIES) as AnalysisName[]).forEach(addRoute);
