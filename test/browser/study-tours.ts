import type { Page } from 'playwright-core';
import { PHONE } from '../support/browser.js';
import { field, follow, press, see } from './steps.js';
import { giveToday, makeLink, openView, pin, saved, settled, unfold, upload } from './study-steps.js';
import type { Tour } from './tours.js';

const TWO_PRODUCTS = ['Made-up sales', 'date;steak;fish']
  .concat(
    Array.from(
      { length: 28 },
      (_, day) =>
        `${day + 1}.01.2025;${day === 4 ? 'closed' : 20 + ((day * 7) % 19)};${9 + ((day * 5) % 13)}`,
    ),
  )
  .join('\n');

/** The worked example of docs/studies.md, then the states that it does not pass through. */
export const analyst =
  (size: string, device: object): Tour =>
  async ({ server, browser, look }) => {
    for (const { id } of (await server.host('GET', '/studies')).studies)
      await server.host('DELETE', `/studies/${id}`);
    const page = await browser.openAsHost('/studies', device);
    const stop = async (name: string, text: string, on: Page = page) => {
      await see(on, text);
      await settled(on);
      await look(`study-${name}-${size}`, on, text);
    };
    await stop('none', 'a price you can defend');
    await press(page, 'Start from a file');
    await stop('drop', 'Drop a file');
    await upload(page, 'sales.csv', TWO_PRODUCTS);
    await stop('question', 'Read it differently');
    await press(page, /steak/);
    await press(page, 'Use the history as it is');
    await stop('small-route', 'only a guess');
    await press(page, 'Close');
    await press(page, 'Choose another file');

    await press(page, 'Try the synthetic sample');
    await stop('fits', 'fits best');
    await press(page, /^Use the \w+ fit$/);
    await press(page, 'Price this demand');
    await press(page, 'Rename');
    await field(page, 'Study name').fill('Diesel, synthetic sample');
    await press(page, 'Rename it');
    await saved(page);
    await stop('asks', 'What is today’s contract?');
    await giveToday(page, '1000', '0.3169', '15');
    await saved(page);
    await stop('price', 'Against today’s contract');
    await unfold(page, 'Compare pinned');
    await stop('no-pins', 'Nothing pinned yet');
    await press(page, 'Try the optimum');
    await pin(page, 'Optimum', 'On the edge of a cliff.');
    await press(page, 'Worst profit');
    await page.getByText('Move the scenario’s figures').click();
    await page.getByText('rule out a cap').click();
    for (const title of ['another goal', 'How the shipper decides']) await unfold(page, title);
    await stop('working', 'Table 1');
    await press(page, 'Put the quote on the table');
    await openView(page, 'What if');
    await stop('what-if', 'never saw');
    for (const title of ['cliff', 'Which mistake', 'possible shippers', 'Replay']) await unfold(page, title);
    await press(page, 'Start with three shippers');
    await stop('what-if-working', 'Not knowing costs');
    await openView(page, 'Present');
    await stop('summary', 'Assumptions');
    await follow(page, 'For the customer');
    await field(page, 'Customer’s name').fill('Example Fuels');
    await stop('customer', 'Terms for');
    await stop(
      'offer',
      'Terms for',
      await browser.open(await field(page, 'Link for the customer').inputValue(), device),
    );
    await openView(page, 'Inputs');
    await unfold(page, 'our costs');
    await stop('scenario', 'About the study');
    await press(page, 'Use each weekday as a season');
    await press(page, 'Price this demand');
    await openView(page, 'Inputs');
    await stop('seasons', 'Use these seasons');
    await openView(page, 'Quote');
    for (const [name, text] of [
      ['Versions', 'Restore'],
      ['Export', 'Workbook'],
    ]) {
      await press(page, name);
      await stop(name.toLowerCase(), text);
      await press(page, 'Close');
    }
    const link = await makeLink(page);
    await stop('share', '1 link is open');
    await press(page, 'Close');
    await stop('shared', 'Move anything', await browser.open(link, device));

    await saved(page);
    const [{ id }] = (await server.host('GET', '/studies')).studies;
    const { revision, study } = await server.host('GET', `/studies/${id}`);
    await server.host('PUT', `/studies/${id}`, { base: revision, study: { ...study, notes: 'Theirs' } });
    browser.provoke(/409/);
    await field(page, 'Reservation fee').fill('900');
    await stop('conflict', 'somewhere else');
    await press(page, 'Keep mine as a copy');
    await see(page, '(copy)');
    await follow(page, 'Play this');
    await stop('play', 'Create session');
    await follow(page, 'Studies');
    await stop('list', 'Duplicate');
  };

/** A cancelled run, a lost connection and a revoked link. */
export const setbacks: Tour = async ({ server, browser, look }) => {
  const { id } = await server.host('POST', '/studies', {
    name: 'Diesel',
    scenario: 'thai-diesel-both',
    contract: { fee: 1000, rate: 0.3169 },
    settings: { risk: { runs: 64_000, rateVolatility: 0.1, truckRateVolatility: 0.1 } },
  });
  const page = await browser.openAsHost(`/studies/${id}/risk`, PHONE);
  await press(page, 'Cancel the simulation');
  await look('study-cancelled', page, 'You cancelled the simulation');

  await openView(page, 'Quote');
  await see(page, 'Offer up to');
  await settled(page);
  browser.provoke(/ERR_INTERNET_DISCONNECTED|status of 401/);
  await page.context().setOffline(true);
  await field(page, 'Reservation fee').fill('900');
  await look('study-offline', page, 'not saved yet');
  await page.context().setOffline(false);
  await saved(page);

  const link = await makeLink(page);
  await press(page, 'Revoke all links');
  await see(page, 'No link is open');
  await look('study-revoked', await browser.open(link, PHONE), 'This link does not open a study');
};
