import { type Contract, type ContractOutcome, type Market, outcomeOf, signedResponse } from '@raildeal/model';
import type { Study, StudySettings } from '@raildeal/protocol';
import { createContext, useContext } from 'react';
import type { Analysis } from './analysis/use-analysis.js';

/** What every part of the workbench works from. */
export interface Bench {
  study: Study;
  market: Market;
  /** Of the contract on the table. */
  outcome: ContractOutcome;
  design: Analysis<'design'>;
  /** These three throw a `Refusal` and change nothing where the study could not be saved that way. */
  edit: (changes: Partial<Study>) => void;
  configure: (changes: Partial<StudySettings>) => void;
  tryContract: (contract: Contract) => void;
  /** The workbench's address, to which a view's name is added. */
  home: string;
  /** Missing under a read-only link. */
  hostKey?: string;
}

export const BenchContext = createContext<Bench | undefined>(undefined);

export function useBench(): Bench {
  const bench = useContext(BenchContext);
  if (!bench) throw new Error('useBench needs a Workbench around it.');
  return bench;
}

/** What a contract brings from a shipper who walks away unless it saves `minSaving`. */
export function signedOutcome(market: Market, contract: Contract, minSaving: number): ContractOutcome {
  return outcomeOf(market, contract, signedResponse(market, contract, minSaving));
}

/** The same, if trucks turn out cheaper by the share `cut`. */
export function undercutOutcome(
  market: Market,
  contract: Contract,
  minSaving: number,
  cut: number,
): ContractOutcome {
  return signedOutcome({ ...market, truckRate: market.truckRate * (1 - cut) }, contract, minSaving);
}
