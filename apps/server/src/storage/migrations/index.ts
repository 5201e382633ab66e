import { Sessions1797724800000 } from './1797724800000-sessions.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS = [Sessions1797724800000];
