import { Sessions1797724800000 } from './1797724800000-sessions.js';
import { Studies1797811200000 } from './1797811200000-studies.js';
import { Hosts1797897600000 } from './1797897600000-hosts.js';
import { Lti1797984000000 } from './1797984000000-lti.js';

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS = [Sessions1797724800000, Studies1797811200000, Hosts1797897600000, Lti1797984000000];
