import { type Random, standardNormal } from '@raildeal/model';
import type { Briefing, View } from '@raildeal/protocol';
import type { Decision } from '../table/rules.js';
import { priceByTrial } from './learning-railroad.js';
import { reserveByTrial } from './learning-shipper.js';

/** All that a learner knows: a student's page, and the average demand of the last result on it. */
export interface Sight {
  view: Pick<View, 'role' | 'stage' | 'moves' | 'offer' | 'steps' | 'history' | 'advice'>;
  briefing: Briefing;
  lastDemand?: number;
}

/** How a class goes about the game. Illustrative: only the unaided ordering habit is fitted to people. */
export interface Temperament {
  /** The fewest and most prices that a railroad tries on its preview in a turn. */
  tries: [number, number];
  /** The share of students who use the control that trades fee for rate. */
  traders: number;
  /** The share of shippers who look at their help. The rest order unaided. */
  careful: number;
  /** The share who mind the split: they offer more, and turn down a mean offer. */
  fairMinded: number;
}

export const TYPICAL_CLASS: Temperament = { tries: [4, 16], traders: 0.7, careful: 0.7, fairMinded: 0.3 };

export interface Learner {
  tries: number;
  trades: boolean;
  careful: boolean;
  fairMinded: boolean;
  /** Where this person's unaided orders lie among other people's, in standard deviations. */
  lean: number;
}

export function drawLearner(random: Random, temperament = TYPICAL_CLASS): Learner {
  const [fewest, most] = temperament.tries;
  return {
    tries: fewest + Math.floor(random() * (most - fewest + 1)),
    trades: random() < temperament.traders,
    careful: random() < temperament.careful,
    fairMinded: random() < temperament.fairMinded,
    lean: standardNormal(random),
  };
}

export function learnerDecision(learner: Learner, sight: Sight, random: Random): Decision {
  return sight.view.role === 'railroad'
    ? priceByTrial(learner, sight, random)
    : reserveByTrial(learner, sight, random);
}
