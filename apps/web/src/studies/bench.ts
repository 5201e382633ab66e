import {
  type CappedContract,
  type ContractOutcome,
  type Doubts,
  type Market,
  outcomeOf,
  type QuoteOptions,
  signedResponse,
  type Stress,
  type Today,
} from '@raildeal/model';
import type { PastDays, Study, StudySettings } from '@raildeal/protocol';
import { createContext, useContext } from 'react';
import type { Analysis } from './analysis/use-analysis.js';

/** What every part of the workbench works from. */
export interface Bench {
  study: Study;
  market: Market;
  /** Of the contract on the table. For a very large scenario, `stress` arrives a moment later. */
  outcome: ContractOutcome;
  stress?: Stress;
  doubts: Doubts;
  quoteOptions: QuoteOptions;
  quote: Analysis<'quote'>;
  /** The terms of the last quote that was found. */
  quoted?: CappedContract;
  /** Missing until the analyst has given today's contract, or said that there is none. */
  today?: Today;
  /** Missing without a history of single days. */
  past?: PastDays;
  /** These four throw a `Refusal` and change nothing where the study could not be saved that way. */
  edit: (changes: Partial<Study>) => void;
  configure: (changes: Partial<StudySettings>) => void;
  askOfQuote: (changes: Study['quote']) => void;
  tryContract: (contract: CappedContract) => void;
  /** The workbench's address, to which a view's name is added. */
  home: string;
  /** The view or fold that the address names. */
  view: string;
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
export function signedOutcome(market: Market, contract: CappedContract, minSaving: number): ContractOutcome {
  return outcomeOf(market, contract, signedResponse(market, contract, minSaving));
}

/** A contract's terms alone. A cap that leaves the whole fleet on offer is none. */
export function termsIn({ fee, rate, cap }: CappedContract, fleet: number): CappedContract {
  return cap === undefined || cap >= fleet ? { fee, rate } : { fee, rate, cap };
}
