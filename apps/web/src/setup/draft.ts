import { parse, Refusal } from '@raildeal/input';
import {
  sessionRequestSchema,
  type SessionInput,
  type SessionRequest,
  type StageRequest,
} from '@raildeal/protocol';
import { daysAfter } from '../hosting/deadline.js';
import type { Fault } from '../scenario/check-scenario.js';

/** A session in the editor, with every choice spelt out. */
export interface Draft extends Omit<SessionRequest, 'rounds' | 'stages'> {
  stages: StageRequest[];
}

export interface DraftProps {
  draft: Draft;
  fault?: Fault;
  change: (changes: Partial<Draft>) => void;
}

export const aWeekFromNow = (): string => daysAfter(Date.now(), 7);

export function draftOf(input: SessionInput, homework: boolean): Draft {
  const { rounds = 1, stages, ...session } = parse(sessionRequestSchema, input);
  return {
    ...session,
    stages: stages ?? [{ name: 'Game', rounds }],
    pace: session.pace ?? (session.partners === 'reshuffled' ? 'in-step' : 'own'),
    reveal: session.reveal ?? (session.showCosts ? 'end' : 'host'),
    closesAt: homework ? aWeekFromNow() : null,
  };
}

/** What the schema alone can find wrong. The server's preview checks how the choices fit together. */
export function faultIn(draft: Draft): Fault | undefined {
  try {
    parse(sessionRequestSchema, draft);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
