import { Refusal } from '@raildeal/input';
import {
  type Contract,
  gridDecimals,
  isOnGrid,
  MODEL_LIMITS,
  type PriceGrid,
  snapToGrid,
} from '@raildeal/model';
import type { Move, Mover, MoveType, Role, Stage, Step } from '@raildeal/protocol';
import { lastOffer, openMoves, otherRole, type Outcome, type Table } from './table.js';

export type Decision = Omit<Move, 'turn'>;

export interface RoundRules {
  stage: Pick<Stage, 'fee' | 'rate' | 'maxOffers'>;
  maxBogies: number;
  /** Plays out the round's days. */
  settle: (contract: Contract, bogies: number) => Outcome;
}

const TERMS = ['fee', 'rate', 'bogies'] as const;
const TERMS_OF: Record<MoveType, readonly string[]> = {
  offer: ['fee', 'rate'],
  reserve: ['bogies'],
  accept: [],
  reject: [],
  ready: [],
};

/** The rules of the game. Students, bots and time-outs all move through here. */
export function applyMove(
  table: Table,
  rules: RoundRules,
  role: Role,
  decision: Decision,
  made: { mover: Mover; at: number },
): Table | Refusal {
  const refusal = checkType(table, rules, role, decision) ?? checkTerms(rules, decision);
  if (refusal) return refusal;

  const step: Step = { role, type: decision.type, ...made };
  if (decision.type === 'offer') Object.assign(step, contractOf(rules, decision));
  if (decision.type === 'reserve') step.bogies = decision.bogies;
  const next = { ...table, steps: [...table.steps, step] };
  if (decision.type !== 'reserve' && decision.type !== 'reject') return next;
  return { ...next, outcome: rules.settle(lastOffer(table)!, step.bogies ?? 0) };
}

/** Whether a decision is the one that a step records. */
export function repeats(rules: RoundRules, step: Step, decision: Decision): boolean {
  if (step.type !== decision.type || checkTerms(rules, decision)) return false;
  if (step.type !== 'offer') return step.bogies === decision.bogies;
  const { fee, rate } = contractOf(rules, decision);
  return step.fee === fee && step.rate === rate;
}

/** A fixed term may be left out of an offer. Snapping only sheds floating-point dust: the terms are checked. */
function contractOf({ stage }: RoundRules, decision: Decision): Contract {
  return {
    fee: snapToGrid(stage.fee, decision.fee ?? stage.fee.min),
    rate: snapToGrid(stage.rate, decision.rate ?? stage.rate.min),
  };
}

function checkType(table: Table, rules: RoundRules, role: Role, { type }: Decision): Refusal | undefined {
  const open = openMoves(table, role, rules.stage.maxOffers);
  if (open.length === 0) {
    const awaited = table.outcome ? 'the next round' : `the ${otherRole(role)}`;
    return new Refusal('not-your-turn', `It is not your turn. You are waiting for ${awaited}.`);
  }
  if (open.includes(type)) return undefined;
  return new Refusal('invalid', `type must be ${open.join(' or ')} at this point, not ${type}.`, 'type');
}

function checkTerms({ stage, maxBogies }: RoundRules, decision: Decision): Refusal | undefined {
  const stray = TERMS.find((term) => decision[term] !== undefined && !TERMS_OF[decision.type].includes(term));
  if (stray)
    return new Refusal('invalid', `${stray} must be left out of a move of type ${decision.type}.`, stray);
  if (decision.type === 'offer') {
    return checkPrice('fee', stage.fee, decision.fee) ?? checkPrice('rate', stage.rate, decision.rate);
  }
  const { bogies = NaN } = decision;
  if (decision.type === 'reserve' && !(Number.isInteger(bogies) && bogies >= 0 && bogies <= maxBogies)) {
    return new Refusal('invalid', `bogies must be a whole number from 0 to ${maxBogies}.`, 'bogies');
  }
  return undefined;
}

function checkPrice(term: 'fee' | 'rate', grid: PriceGrid, price: number | undefined): Refusal | undefined {
  const { min, max = MODEL_LIMITS.money.max } = grid;
  if (price === undefined ? min === max : isOnGrid({ ...grid, max }, price)) return undefined;
  const range =
    min === max
      ? `${min}: it is fixed in this stage`
      : `a number from ${min} to ${max < 1e15 ? max : '1e15'}, in steps of ${grid.step.toFixed(gridDecimals(grid))}`;
  return new Refusal('invalid', `${term} must be ${range}.`, term);
}
