import { accessibilityFaults } from '../support/axe.js';
import { useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { takeTour, TOURS } from './tours.js';

const server = useServer();
const browser = useBrowser(server);

test.each(Object.entries(TOURS))(
  'every screen of %s meets WCAG 2.2 AA and fits its display, in light and dark',
  async (_, tour) => {
    const faults: string[] = [];
    await takeTour(tour, server, browser, async (name, page, scheme) => {
      for (const fault of await accessibilityFaults(page, scheme))
        faults.push(`${name}, ${scheme}: ${fault}`);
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
