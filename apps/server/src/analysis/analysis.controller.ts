import { Body, Controller, Post, type StreamableFile } from '@nestjs/common';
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

type Answer = Promise<StreamableFile>;

const Input = (name: AnalysisName): ParameterDecorator => Body({ schema: analysisRequests[name] });

@Controller('analysis')
export class AnalysisController {
  constructor(private readonly pool: AnalysisPool) {}

  @Post('response')
  @Route(
    'host',
    "Gives the shipper's best response to a contract, with the paper's table and rules",
    analysisAnswers.response,
  )
  response(
    @Input('response') request: AnalysisRequest<'response'>,
    @Cancellation() signal: AbortSignal,
  ): Answer {
    return this.run('response', request, signal);
  }

  @Post('design')
  @Route('host', "Gives the railroad's optimal contract and the first best", analysisAnswers.design)
  design(@Input('design') request: AnalysisRequest<'design'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('design', request, signal);
  }

  @Post('allocation')
  @Route(
    'host',
    'Gives the fees that sell a number of bogies at a rate, beside equation (14)',
    analysisAnswers.allocation,
  )
  allocation(
    @Input('allocation') request: AnalysisRequest<'allocation'>,
    @Cancellation() signal: AbortSignal,
  ): Answer {
    return this.run('allocation', request, signal);
  }

  @Post('solve')
  @Route(
    'host',
    'Gives the best contract for a goal: profit, a reservation, a saving or a Nash bargain',
    analysisAnswers.solve,
  )
  solve(@Input('solve') request: AnalysisRequest<'solve'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('solve', request, signal);
  }

  @Post('frontier')
  @Route('host', 'Gives the frontier of profit against saving', analysisAnswers.frontier)
  frontier(
    @Input('frontier') request: AnalysisRequest<'frontier'>,
    @Cancellation() signal: AbortSignal,
  ): Answer {
    return this.run('frontier', request, signal);
  }

  @Post('map')
  @Route('host', 'Gives the best-response regions and the coordinating contracts', analysisAnswers.map)
  map(@Input('map') request: AnalysisRequest<'map'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('map', request, signal);
  }

  @Post('cliff')
  @Route('host', 'Gives how far each figure can move before the reservation changes', analysisAnswers.cliff)
  cliff(@Input('cliff') request: AnalysisRequest<'cliff'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('cliff', request, signal);
  }

  @Post('tornado')
  @Route('host', "Gives a contract's outcome as each figure moves down and up", analysisAnswers.tornado)
  tornado(
    @Input('tornado') request: AnalysisRequest<'tornado'>,
    @Cancellation() signal: AbortSignal,
  ): Answer {
    return this.run('tornado', request, signal);
  }

  @Post('sweep')
  @Route(
    'host',
    'Moves one figure over a range, with the contract held and re-optimised',
    analysisAnswers.sweep,
  )
  sweep(@Input('sweep') request: AnalysisRequest<'sweep'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('sweep', request, signal);
  }

  @Post('robust')
  @Route('host', 'Gives the one best contract for several possible shippers', analysisAnswers.robust)
  robust(@Input('robust') request: AnalysisRequest<'robust'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('robust', request, signal);
  }

  @Post('risk')
  @Route('host', "Simulates the spread of each side's money over the contract period", analysisAnswers.risk)
  risk(@Input('risk') request: AnalysisRequest<'risk'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('risk', request, signal);
  }

  @Post('replay')
  @Route('host', 'Settles a contract on past daily volumes', analysisAnswers.replay)
  replay(@Input('replay') request: AnalysisRequest<'replay'>, @Cancellation() signal: AbortSignal): Answer {
    return this.run('replay', request, signal);
  }

  @Post('seasons')
  @Route('host', "Builds a scenario's demand and days from seasons", analysisAnswers.seasons)
  seasons(
    @Input('seasons') request: AnalysisRequest<'seasons'>,
    @Cancellation() signal: AbortSignal,
  ): Answer {
    return this.run('seasons', request, signal);
  }

  private async run<Name extends AnalysisName>(
    name: Name,
    request: AnalysisRequest<Name>,
    signal: AbortSignal,
  ): Answer {
    return encodedJson(await this.pool.run('analyse', { name, request }, { signal }));
  }
}
