import { Body, Controller, Post } from '@nestjs/common';
import {
  type NetworkAnalysis,
  networkAnswers,
  type NetworkRequest,
  networkRequests,
} from '@raildeal/protocol';
import { Cancellation } from '../http/cancellation.decorator.js';
import { Route } from '../http/route.decorator.js';
import { NetworksPool } from './networks.pool.js';

const Input = (name: NetworkAnalysis): ParameterDecorator => Body({ schema: networkRequests[name] });

@Controller('analysis/network')
export class NetworksController {
  constructor(private readonly pool: NetworksPool) {}

  @Post('response')
  @Route(
    'host',
    "Gives the shipper's cheapest reservation on a network under a tariff",
    networkAnswers.response,
  )
  response(
    @Input('response') request: NetworkRequest<'response'>,
    @Cancellation() signal: AbortSignal,
  ): Promise<object> {
    return this.pool.run('analyse', { name: 'response', request }, { signal });
  }

  @Post('stress')
  @Route('host', 'Gives what a tariff earns from each doubted shipper, and at worst', networkAnswers.stress)
  stress(
    @Input('stress') request: NetworkRequest<'stress'>,
    @Cancellation() signal: AbortSignal,
  ): Promise<object> {
    return this.pool.run('analyse', { name: 'stress', request }, { signal });
  }

  @Post('design')
  @Route('host', 'Gives the most profitable single tariff, with a proven ceiling', networkAnswers.design)
  design(
    @Input('design') request: NetworkRequest<'design'>,
    @Cancellation() signal: AbortSignal,
  ): Promise<object> {
    return this.pool.run('analyse', { name: 'design', request }, { signal });
  }

  @Post('lanes')
  @Route(
    'host',
    'Quotes each lane, sharing out the fleets and legs, and values one more of each',
    networkAnswers.lanes,
  )
  lanes(
    @Input('lanes') request: NetworkRequest<'lanes'>,
    @Cancellation() signal: AbortSignal,
  ): Promise<object> {
    return this.pool.run('analyse', { name: 'lanes', request }, { signal });
  }

  @Post('pricing')
  @Route(
    'host',
    'Prices a network both ways, as assumed and at worst, and says which to take',
    networkAnswers.pricing,
  )
  pricing(
    @Input('pricing') request: NetworkRequest<'pricing'>,
    @Cancellation() signal: AbortSignal,
  ): Promise<object> {
    return this.pool.run('analyse', { name: 'pricing', request }, { signal });
  }
}
