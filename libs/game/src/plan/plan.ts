import { Refusal } from '@raildeal/input';
import {
  type Contract,
  demandProfile,
  firstBest,
  gridDecimals,
  type Market,
  optimalContract,
  parseScenario,
  type Scenario,
  tabulate,
} from '@raildeal/model';
import {
  type Briefing,
  GAME_LIMITS,
  type SessionRequest,
  type Stage,
  type StageRequest,
  type Theory,
} from '@raildeal/protocol';
import { type Scale, scaleScenario, scaleStage, SCALES } from './scales.js';

/** Efficient contracts that leave the shipper ever more of the surplus. Bargaining bots climb it. */
export type Ladder = (Contract & { share: number })[];

/**
 * Everything about a session that never changes. The theory is worked out once and stored with it,
 * so that play does no heavy sums and a later numerical correction changes no past class.
 */
export interface Plan extends Pick<
  SessionRequest,
  | 'scenario'
  | 'seating'
  | 'turnSeconds'
  | 'partners'
  | 'roles'
  | 'showCosts'
  | 'bots'
  | 'stageSeconds'
  | 'resultSeconds'
  | 'practiceRound'
> {
  name: string;
  pace: 'own' | 'in-step';
  reveal: 'end' | 'host';
  closesAt: number | null;
  seed: string;
  rounds: number;
  stages: Stage[];
  demand: Briefing['demand'];
  theory: Theory;
  ladders: Ladder[];
  /** Where students have numbers of their own. */
  variants?: Variant[];
  /** Late joiners keep a fixed role. A stored plan without this was played otherwise, and its log must replay so. */
  keepsLateRoles?: true;
  /** For a class of bots, whose moves would hold up the server if made all at once: the clock plays this many tables at a time. */
  tablesPerTick?: number;
}

/** The part of a plan that follows from its scenario and its stages' bounds. */
type Economics = Pick<Plan, 'stages' | 'demand' | 'theory' | 'ladders'>;

export interface Variant extends Economics {
  scale: Scale;
}

/** Keeps every fee that a bot might name well within what a move may hold. */
const DEAREST_TANK = 1e14;
const MOST_BINS = 200;
const LADDER_SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7];
const LADDER_RATES = 2_000;

/** `secretSeed` is used unless the request has a seed of its own. */
export function planSession(request: SessionRequest, secretSeed: string): Plan {
  const { scenario, seating, turnSeconds, partners, roles, showCosts, bots } = request;
  const stages = resolveStages(request);
  const pace = request.pace ?? (partners === 'reshuffled' ? 'in-step' : 'own');
  if (partners === 'reshuffled' && pace === 'own') {
    throw new Refusal('invalid', 'pace must be in-step when partners are reshuffled.', 'pace');
  }
  if (request.closesAt !== null && pace === 'in-step') {
    throw new Refusal('invalid', 'pace must be own for homework with a closing date.', 'pace');
  }
  if (request.closesAt !== null && seating === 'pairs') {
    const message =
      'seating must be railroad-vs-bot or shipper-vs-bot for homework: a partner might never come.';
    throw new Refusal('invalid', message, 'seating');
  }
  if (scenario.tankCapacity * scenario.truckRate > DEAREST_TANK) {
    const message =
      'scenario.truckRate × tankCapacity must be at most 1e14 for a game. Use a larger unit of money.';
    throw new Refusal('invalid', message, 'scenario.truckRate');
  }
  if (request.varyNumbers && seating === 'pairs') {
    const message = 'varyNumbers needs seating against bots: partners must share one market.';
    throw new Refusal('invalid', message, 'varyNumbers');
  }
  return {
    name: request.name ?? scenario.name ?? 'Raildeal session',
    scenario,
    seating,
    turnSeconds,
    partners,
    roles,
    showCosts,
    bots,
    stageSeconds: request.stageSeconds,
    resultSeconds: request.resultSeconds,
    practiceRound: request.practiceRound,
    pace,
    reveal: request.reveal ?? (showCosts ? 'end' : 'host'),
    closesAt: request.closesAt === null ? null : Date.parse(request.closesAt),
    seed: String(request.seed ?? secretSeed),
    rounds: stages.reduce((sum, stage) => sum + stage.rounds, 0),
    ...economicsOf(scenario, stages),
    variants: request.varyNumbers ? SCALES.map((scale) => variantOf(request, scale)) : undefined,
    keepsLateRoles: true,
  };
}

function variantOf(request: SessionRequest, scale: Scale): Variant {
  try {
    const scenario = parseScenario(scaleScenario(request.scenario, scale));
    const stages = request.stages?.map((stage) => scaleStage(stage, scale));
    return { scale, ...economicsOf(scenario, resolveStages({ ...request, scenario, stages })) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `varyNumbers cannot scale this scenario's prices by ${scale.money} and its demand by ${scale.volume}: ${error.message}`;
    throw new Refusal(error.code, message, 'varyNumbers');
  }
}

/** Whole wagonloads get a bin each, or a chart of even demand would look uneven. */
function profileOf({ demand, tankCapacity }: Scenario): Briefing['demand'] {
  const profile = demandProfile(demand);
  const values = demand.family === 'empirical' && tankCapacity === 1 ? demand.values : [0];
  if (!values.every((value) => Number.isInteger(value) && value >= 1 && value <= MOST_BINS)) return profile;
  const bins = Array.from({ length: Math.max(...values) }, (_, from) => ({
    from,
    to: from + 1,
    probability: values.filter((value) => value === from + 1).length / values.length,
  }));
  return { ...profile, bins };
}

function economicsOf(scenario: Scenario, stages: Stage[]): Economics {
  const market = tabulate(scenario);
  return {
    stages,
    demand: profileOf(scenario),
    theory: {
      market,
      firstBest: firstBest(market),
      stages: stages.map(({ fee, rate }) => ({
        optimal: optimalContract(market, { fee, rate, minSaving: scenario.minSaving }),
      })),
    },
    ladders: stages.map((stage) => buildLadder(market, stage, scenario.minSaving)),
  };
}

export function stageOf(plan: Plan, round: number): Stage {
  return plan.stages.findLast((stage) => stage.firstRound <= round) ?? plan.stages[0];
}

/** The request that makes the same session again, with fresh demand and no closing date. */
export function requestOf(plan: Plan): Omit<SessionRequest, 'maxOffers' | 'help' | 'messages' | 'closesAt'> {
  const { name, scenario, seating, turnSeconds, partners, roles, pace, showCosts, bots, reveal } = plan;
  const stages = plan.stages.map(({ name, rounds, fee, rate, maxOffers, help, railroadHelp, messages }) => ({
    name,
    rounds,
    fee: { min: fee.min, max: fee.max },
    rate: { min: rate.min, max: rate.max },
    maxOffers,
    help,
    railroadHelp,
    messages,
  }));
  const { stageSeconds, resultSeconds, practiceRound } = plan;
  return {
    ...{ name, scenario, seating, turnSeconds, partners, roles, pace, showCosts, bots, reveal, stages },
    ...{ stageSeconds, resultSeconds, practiceRound, varyNumbers: plan.variants && true },
  };
}

function resolveStages(request: SessionRequest): Stage[] {
  const requested = request.stages ?? [{ name: 'Contract game', rounds: request.rounds ?? 0 }];
  const total = requested.reduce((sum, stage) => sum + stage.rounds, 0);
  if (total < 1 || total > GAME_LIMITS.rounds) {
    const field = request.stages ? 'stages' : 'rounds';
    throw new Refusal('invalid', `${field} must come to between 1 and ${GAME_LIMITS.rounds} rounds.`, field);
  }
  if (request.rounds !== undefined && request.rounds !== total) {
    throw new Refusal('invalid', `rounds must be left out or be ${total}, the stages' total.`, 'rounds');
  }
  let nextRound = 1;
  return requested.map((stage: StageRequest, index) => {
    const { fee, rate } = withStageBounds(request.scenario, stage, index);
    const firstRound = nextRound;
    nextRound += stage.rounds;
    return {
      index,
      name: stage.name,
      firstRound,
      rounds: stage.rounds,
      fee,
      rate,
      maxOffers: stage.maxOffers ?? request.maxOffers,
      help: stage.help ?? request.help,
      railroadHelp: stage.railroadHelp ?? request.railroadHelp,
      messages: stage.messages ?? request.messages,
    };
  });
}

function withStageBounds(scenario: Scenario, stage: StageRequest, index: number): Scenario {
  if (!stage.fee && !stage.rate) return scenario;
  const merged = (term: 'fee' | 'rate'): object => ({
    step: scenario[term].step,
    min: stage[term]?.min ?? scenario[term].min,
    max: stage[term]?.max ?? scenario[term].max,
  });
  try {
    return parseScenario({ ...scenario, fee: merged('fee'), rate: merged('rate') });
  } catch (error) {
    if (!(error instanceof Refusal) || !error.field) throw error;
    const field = `stages.${index}.${error.field.replace(/^scenario\./, '')}`;
    throw new Refusal(error.code, error.message.replace(error.field, field), field);
  }
}

function buildLadder(market: Market, stage: Stage, minSaving: number): Ladder {
  const { surplus } = firstBest(market);
  // A bot's concession need not be exact, so a very fine rate grid is thinned to keep planning quick.
  const thinning = Math.max(
    1,
    Math.floor((stage.rate.max - stage.rate.min) / stage.rate.step / LADDER_RATES),
  );
  const rate = {
    ...stage.rate,
    step: Number((stage.rate.step * thinning).toFixed(gridDecimals(stage.rate))),
  };
  return LADDER_SHARES.flatMap((share) => {
    const terms = { fee: stage.fee, rate, minSaving: Math.max(minSaving, share * surplus) };
    const contract = optimalContract(market, terms);
    return contract ? [{ share, fee: contract.fee, rate: contract.rate }] : [];
  });
}
