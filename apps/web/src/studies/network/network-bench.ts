import type { LaneByLane, Network, OneTariff } from '@raildeal/model';
import type { NetworkStudy } from '@raildeal/protocol';

/** What every part of a network's workbench works from. */
export interface NetworkBench {
  study: NetworkStudy;
  /** Throws a `Refusal` and changes nothing where the study could not be saved that way. */
  edit: (changes: Partial<NetworkStudy>) => void;
  /** Missing under a read-only link. */
  hostKey?: string;
}

/** Answers about one and the same network, which is an earlier one while they are `isStale`. */
export interface Priced {
  network: Network;
  laneByLane: LaneByLane;
  oneTariff?: OneTariff;
  isStale: boolean;
}
