import { Sessions1797724800000 } from './1797724800000-sessions.js';
import { Studies1797811200000 } from './1797811200000-studies.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS = [Sessions1797724800000, Studies1797811200000];
