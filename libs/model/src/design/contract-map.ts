import { responseRegions, type PriceBox, type ResponseRegion } from '../market/regions.js';
import type { Market } from '../types.js';
import { coordinatingContracts, designContract, type Coordination, type Design } from './goals.js';
import type { Terms } from './optimal-contract.js';

export interface ContractMap extends Design {
  /** Every price at which any bogie sells, whatever the bounds. */
  box: PriceBox;
  regions: ResponseRegion[];
  coordinating: Coordination;
}

/** The (f, r) plane divided by best response, with the optimal and the coordinating contracts. */
export function contractMap(market: Market, terms: Terms): ContractMap {
  const { truckRate, tankCapacity } = market;
  const box: PriceBox = { fee: [0, truckRate * tankCapacity], rate: [0, truckRate] };
  return {
    ...designContract(market, terms),
    box,
    regions: responseRegions(market, box),
    coordinating: coordinatingContracts(market, terms),
  };
}
