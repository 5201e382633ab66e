import { LANGUAGES } from '@raildeal/protocol';
import { PHONE, TestBrowser } from '../support/browser.js';
import { startServer, type TestServer } from '../support/server.js';
import { figure, median, percentile, report } from './measure.js';

/** Everything that crosses the wire, fonts and headers too, from the QR code's address to the first briefing. */
async function firstLoad(server: TestServer, browser: TestBrowser, locale: string) {
  const { code } = await server.host('POST', '/sessions', {
    scenario: 'thai-diesel',
    seating: 'pairs',
    rounds: 1,
  });
  const page = await browser.open(`/join/${code}`, { ...PHONE, locale });
  await page.locator('[autocomplete=name]').fill('Student');
  await page.locator('[type=submit]').click();
  await page.locator('.wagon-demand svg').first().waitFor();
  await page.evaluate('document.fonts.ready.then(() => true)');
  const bytes =
    await page.evaluate(`[...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')]
    .reduce((sum, { transferSize }) => sum + transferSize, 0)`);
  report(
    `A student’s first load, compressed, in ${locale}`,
    `${figure(Number(bytes) / 1000)} kB`,
    Number(bytes) < 170_000,
  );
}

/** From the slider's input event to the task after the next painted frame, for 100 positions. */
const DRAG = `async (slider) => {
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  for (let step = 1; step <= 100; step += 1) {
    await painted();
    const began = performance.now();
    setValue.call(slider, Number(slider.min) + ((slider.max - slider.min) * step) / 250);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await painted();
    times.push(performance.now() - began);
  }
  return times;
}`;

async function sliders(server: TestServer, browser: TestBrowser) {
  for (const name of ['fee', 'truck rate']) {
    const study = { name: 'Benchmark', scenario: 'thai-diesel-both', contract: { fee: 1000, rate: 0.3169 } };
    const page = await browser.openAsHost(`/studies/${(await server.host('POST', '/studies', study)).id}`);
    const slider = page.getByRole('slider', { name, includeHidden: true }).first();
    await page.getByRole('button', { name: 'Try the optimum' }).first().waitFor();
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    // Sent as text, because the TypeScript loader adds helpers to a function that the page would not have.
    const times: number[] = await slider.evaluate(new Function(`return ${DRAG}`)());
    const slow = percentile(times, 0.95);
    report(
      `Workbench, ${name} slider to repaint`,
      `median ${figure(median(times))} ms; p95 ${figure(slow)} ms`,
      slow < 50,
    );
    await page.close();
  }
}

export async function pages() {
  const server = await startServer();
  const browser = await new TestBrowser(server).start();
  try {
    for (const locale of Object.keys(LANGUAGES)) await firstLoad(server, browser, locale);
    await sliders(server, browser);
  } finally {
    await browser.close();
    await server.close();
  }
}
