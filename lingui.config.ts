import { formatter } from '@lingui/format-po';
import { LANGUAGES } from './libs/protocol/src/vocabulary.ts';

// See docs/languages.md.
export default {
  sourceLocale: 'en',
  locales: Object.keys(LANGUAGES),
  catalogs: [
    {
      path: '<rootDir>/apps/web/locales/{locale}',
      include: ['<rootDir>/apps/web/src'],
      exclude: ['**/*.spec.ts'],
    },
  ],
  orderBy: 'origin',
  format: formatter({ lineNumbers: false }),
};
