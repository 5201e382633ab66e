import AxeBuilder from '@axe-core/playwright';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { takeTour, TOURS } from './tours.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

const server = useServer();
const browser = useBrowser(server);

test.each(Object.entries(TOURS))(
  'every screen of %s meets WCAG 2.2 AA and fits its display, in light and dark',
  async (_, tour) => {
    const faults: string[] = [];
    await takeTour(tour, server, browser, async (name, page, scheme) => {
      // Legacy mode runs in the page itself, where the other opens a second tab for every check.
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_22_AA).analyze();
      for (const { id, nodes } of violations) {
        faults.push(
          ...nodes.map((node) => `${name}, ${scheme}: ${id} at ${node.html}: ${node.failureSummary}`),
        );
      }
      const { width, height } = page.viewportSize()!;
      const size = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        height: document.documentElement.scrollHeight,
      }));
      if (size.width > width) faults.push(`${name} scrolls sideways`);
      if (name.startsWith('projector') && size.height > height) faults.push(`${name} scrolls`);
    });
    expect(faults).toEqual([]);
  },
  300_000,
);
