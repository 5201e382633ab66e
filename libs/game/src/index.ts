export { dueAt, GRACE_SECONDS } from './clock.js';
export { type Command, execute } from './commands.js';
export { type Plan, planSession, requestOf } from './plan.js';
export { classDebrief, playerDebrief } from './reports/debrief.js';
export { gradesOf } from './reports/grades.js';
export { type Ranks, ranksOf } from './reports/leaderboard.js';
export { resultsOf } from './reports/results.js';
export { sheetOf } from './reports/sheets.js';
export { activePlayer } from './roster.js';
export {
  type Changes,
  type Controls,
  INITIAL_CONTROLS,
  type Player,
  Session,
  type SessionKind,
} from './session.js';
export type { Table } from './table.js';
export { consoleView, type Listing, projectorView, tableStory } from './views/host-view.js';
export { briefingFor, daysFor, playerView } from './views/player-view.js';
