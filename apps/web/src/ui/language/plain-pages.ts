import { msg } from '@lingui/core/macro';

// Pages that are shown without the pages' code. No page imports this file: it puts the texts in the catalogues.

/** The build puts every language's translation where index.html says `<!--translate: …-->`. */
export const LAST_RESORTS = [
  msg({ id: 'This browser is too old. Update it, or use another device.' }),
  msg({ id: 'Check your connection, then reload.' }),
  msg({ id: 'Turn JavaScript on, then reload.' }),
];

/** The server writes these when a launch from a course page stops. It finds them in server-words.json. */
export const LAUNCH_PAGES = [
  msg({ id: 'Raildeal needs a window of its own' }),
  msg({ id: 'Your browser keeps no cookie for Raildeal here, and signing in needs one for a moment.' }),
  msg({ id: 'If you see this in the new window too, allow cookies for this site.' }),
  msg({ id: 'Open in a new window' }),
  msg({ id: 'Raildeal could not open' }),
  msg({ id: 'To try again, go back to your course and open the activity from there.' }),
  msg({ id: 'Your instructor has not set this up yet.' }),
  msg({ id: 'Only the course’s students and instructors can open this.' }),
];
