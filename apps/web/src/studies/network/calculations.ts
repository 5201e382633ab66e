import {
  appraiseTariff,
  type Doubts,
  type Network,
  priceLaneByLane,
  priceOneTariff,
  type Tariff,
  type Watch,
} from '@raildeal/model';

export interface Question {
  network: Network;
  doubts: Doubts;
  tariff?: Tariff | null;
}

export const CALCULATIONS = {
  laneByLane: ({ network, doubts }: Question, watch: Watch): ReturnType<typeof priceLaneByLane> =>
    priceLaneByLane(network, { doubts, ...watch }),
  oneTariff: ({ network, doubts }: Question, watch: Watch): ReturnType<typeof priceOneTariff> =>
    priceOneTariff(network, { doubts, ...watch }),
  ownTariff: ({ network, doubts, tariff }: Question, watch: Watch): ReturnType<typeof appraiseTariff> =>
    appraiseTariff(network, tariff!, { doubts, ...watch }),
};

export type CalculationName = keyof typeof CALCULATIONS;
export type Answer<Name extends CalculationName> = Awaited<ReturnType<(typeof CALCULATIONS)[Name]>>;
export type Report<Name extends CalculationName> = {
  progress?: number;
  answer?: Answer<Name>;
  error?: string;
};
