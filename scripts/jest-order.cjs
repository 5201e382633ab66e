const SLOWEST_FIRST = ['accessibility', 'cluster', 'browser', 'e2e', 'exhaustive', 'unit'];

const rankOf = ({ path, context }) =>
  SLOWEST_FIRST.findIndex(
    (name) => path.endsWith(`${name}.spec.ts`) || context.config.displayName.name === name,
  );

/** On a fresh clone Jest has no timings and starts the largest files first, which leaves the slowest running alone at the end. */
module.exports = class extends require('@jest/test-sequencer').default {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
