export const ROLES = ['railroad', 'shipper'] as const;
export type Role = (typeof ROLES)[number];

export const MOVE_TYPES = ['offer', 'accept', 'reject', 'reserve', 'ready'] as const;
export type MoveType = (typeof MOVE_TYPES)[number];

export const SEATINGS = ['pairs', 'railroad-vs-bot', 'shipper-vs-bot'] as const;
export type Seating = (typeof SEATINGS)[number];

export const HELP_LEVELS = ['none', 'curve', 'advice'] as const;
export type Help = (typeof HELP_LEVELS)[number];

export const RAILROAD_BOTS = ['exact', 'noisy', 'fair', 'conceding'] as const;
export const SHIPPER_BOTS = ['exact', 'anchored', 'chasing', 'noisy', 'fair', 'conceding'] as const;
/** The learner plays either side, and is the only kind that knows no more than a student. */
export const BOT_KINDS = [...SHIPPER_BOTS, 'learner'] as const;
export type BotKind = (typeof BOT_KINDS)[number];

/** The learner's unaided orders are fitted to an experiment. All other parameters are illustrative. */
export const BOT_DESCRIPTIONS: Record<BotKind, { title: string; description: string }> = {
  exact: { title: 'Exact', description: 'Plays the theory: the optimal contract, or the best response.' },
  anchored: { title: 'Anchored', description: 'Reserves between the best response and mean demand.' },
  chasing: { title: 'Demand chasing', description: 'Leans toward the demand it saw most recently.' },
  noisy: { title: 'Noisy', description: 'Aims at a good choice and often misses it.' },
  fair: { title: 'Fair-minded', description: 'Turns down less than a hidden share of the surplus.' },
  conceding: { title: 'Conceding', description: 'Opens high and gives way with each offer.' },
  learner: { title: 'Learner', description: 'Sees only a student’s page, and learns by trying.' },
};

export const SLIDES = [
  'lobby',
  'contracts',
  'bogies',
  'efficiency',
  'losses',
  'offers',
  'leaderboard',
] as const;
/** The slides that explain the lesson, where `SLIDES` report the play. */
export const LESSON_SLIDES = ['rounds', 'wagon', 'risk', 'buyback', 'people', 'lesson'] as const;
export type Slide = (typeof SLIDES | typeof LESSON_SLIDES)[number];

/** The round that does not count comes before round 1. */
export const PRACTICE_ROUND = 0;

/** Join codes leave out vowels, so that they spell nothing, and every character with a look-alike. */
export const CODE_ALPHABET = 'CDFHJKMNPRTWX3479';
export const CODE_LENGTH = 6;

/** What students' pages and the projector can be shown in, each under its own name. See docs/languages.md. */
export const LANGUAGES = { en: 'English', th: 'ไทย', es: 'Español', 'zh-Hans': '简体中文' };
export type Language = keyof typeof LANGUAGES;
