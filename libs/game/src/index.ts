export { dueAt, GRACE_SECONDS } from './session/clock.js';
export { type Command, execute } from './session/commands.js';
export { type Plan, planSession, requestOf } from './plan/plan.js';
export { classDebrief, playerDebrief } from './reports/debrief.js';
export { gradesOf } from './reports/grades.js';
export { type Ranks, ranksOf } from './reports/leaderboard.js';
export { resultsOf } from './reports/results.js';
export { sheetOf } from './reports/sheets.js';
export { activePlayer } from './session/roster.js';
export {
  type Changes,
  type Controls,
  INITIAL_CONTROLS,
  type Player,
  Session,
  type SessionKind,
} from './session/session.js';
export type { Table } from './table/table.js';
export { consoleView, type Listing, projectorView, tableStory } from './views/host-view.js';
export { briefingFor, daysFor, playerView } from './views/player-view.js';
