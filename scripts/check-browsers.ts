// Plays one game in Firefox and one in WebKit, in both roles, and leaves a picture of each in test/output.
// Debian: apt install firefox-esr webkit2gtk-driver xvfb xauth
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { closeClients } from '../test/support/client.js';
import { createSession, OFFER, READY, RESERVE } from '../test/support/game.js';
import { scratchFolder, startServer } from '../test/support/server.js';
import { type Driven, eventually, startFirefox, startWebKit } from '../test/support/webdriver.js';

function handsOn({ send }: Driven) {
  const find = async (value: string) =>
    Object.values((await send('FindElement', { using: 'xpath', value })) as object)[0] as string;
  const script = (script: string) => send('ExecuteScript', { script, args: [] });
  const click = async (label: string) =>
    send('ElementClick', { id: await find(`//button[normalize-space() = '${label}' and not(@disabled)]`) });
  return {
    script,
    see: (text: string) =>
      eventually(async () =>
        assert.match((await script('return document.body.innerText')) as string, RegExp(text)),
      ),
    click,
    press: (label: string) => eventually(() => click(label)),
    async fill(label: string, text: string) {
      const input = `//input[@id = //label[starts-with(normalize-space(), '${label}')]/@for]`;
      const id = await eventually(() => find(input));
      await send('ElementClick', { id });
      await script('document.activeElement.select()');
      await send('ElementSendKeys', { id, text });
    },
  };
}

async function play(browser: Driven, picture: string) {
  const { see, click, press, fill, script } = handsOn(browser);
  const session = await createSession(server, { rounds: 2, roles: 'alternating' });
  await browser.send('Navigate', { url: `${server.url}/join/${session.code}` });
  await fill('Your name', 'Ann');
  await press('Join');
  await see('Your personal code');
  const partner = await session.join('Bo');
  await session.start();
  /** A chart that is still arriving may move the button from under a click, so it is pressed until it has counted. */
  async function moveOn(label: string) {
    await eventually(async () => {
      if (partner.view.waitingFor.length === 2 || partner.view.phase !== 'result') await click(label);
      assert.deepEqual([partner.view.phase, partner.view.waitingFor.length], ['result', 1]);
    });
    await partner.play(READY);
  }

  await press('Briefing');
  await press('Close');
  await fill('Reservation fee', String(OFFER.fee));
  await fill('Freight rate', String(OFFER.rate));
  await press('Send offer');
  await partner.play(RESERVE);
  await see('Deal: 16 bogies reserved');
  const cargo = "return getComputedStyle(document.querySelector('.train .cargo')).fill";
  assert.notEqual(await eventually(() => script(cargo)), 'rgb(0, 0, 0)');
  writeFileSync(picture, (await browser.send('TakeScreenshot')) as string, 'base64');
  await moveOn('Next round');

  await partner.play(OFFER);
  await script('localStorage.clear()');
  await browser.send('Refresh');
  await fill('Bogies to reserve', '12');
  await server.kill();
  await see('You are offline');
  await press('Reserve 12');
  await server.start();
  await moveOn('See your debrief');
  await see('Your rounds');
  const played = (await session.results()).map(({ fee, rate, bogies }) => [fee, rate, bogies]);
  assert.deepEqual(played, [
    [OFFER.fee, OFFER.rate, 16],
    [OFFER.fee, OFFER.rate, 12],
  ]);
}

const server = await startServer();
mkdirSync('test/output', { recursive: true });
try {
  for (const [name, start] of Object.entries({ firefox: startFirefox, webkit: startWebKit })) {
    const folder = scratchFolder();
    const browser = await start(folder);
    try {
      await play(browser, `test/output/${name}.png`);
      console.log(`Played a game in ${browser.version}.`);
    } finally {
      await browser.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }
} finally {
  closeClients();
  await server.close();
}
