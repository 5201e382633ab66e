// Makes the pictures in docs/images from the built product.
// With --all, it saves every screen instead, light and dark, to test/output/screens for review.
// Any other words pick the tours whose titles have them.
import { parseArgs } from 'node:util';
import { takeTour, TOURS } from '../test/browser/tours.js';
import { TestBrowser } from '../test/support/browser.js';
import { startServer } from '../test/support/server.js';

const PICTURES = {
  'result-desktop': 'result',
  'shipper-chosen': 'shipper-phone',
  'railroad-traded': 'railroad-phone',
  'new-session': 'lessons',
  'console-crowd': 'console',
  'study-price-desktop': 'workbench',
  'projector-wagon': 'projector',
};

const { values, positionals } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });

async function photograph(name, page, scheme) {
  if (!values.all && !(name in PICTURES && scheme === 'light')) return;
  const path = values.all ? `test/output/screens/${name}-${scheme}.png` : `docs/images/${PICTURES[name]}.png`;
  await page.evaluate('scrollTo(0, 0)');
  await page.screenshot({ path, fullPage: values.all });
  console.log(path);
}

// Given a public address, the console has no need to warn that students cannot reach it.
const server = await startServer(values.all ? {} : { args: ['--public-url', 'http://classroom.test'] });
const browser = new TestBrowser(server);
try {
  await browser.start();
  for (const [title, tour] of Object.entries(TOURS)) {
    if (!positionals.every((word) => title.includes(word))) continue;
    await takeTour(tour, server, browser, photograph);
    for (const problem of await browser.reset()) console.error(problem);
  }
} finally {
  await browser.close();
  await server.close();
}
