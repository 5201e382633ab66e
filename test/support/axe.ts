import axe from 'axe-core';
import type { Page } from 'playwright-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** The dark theme changes only colours, so the other rules would find in it just what they found in the light. */
const RULES = {
  light: { type: 'tag', values: WCAG_22_AA },
  dark: { type: 'rule', values: ['color-contrast', 'link-in-text-block'] },
};

/** What axe finds on the page as it stands: against WCAG 2.2 AA in a scheme, or else by all its usual rules. */
export async function accessibilityFaults(page: Page, scheme?: string): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(`${axe.source}; true`);
  const options = { runOnly: scheme && RULES[scheme], resultTypes: ['violations'] };
  return page.evaluate(`axe.run(${JSON.stringify(options)}).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ' at ' + node.html + ': ' + node.failureSummary)))`);
}
