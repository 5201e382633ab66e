import type { Page } from 'playwright-core';
import { LESSON_LIBRARY } from '../../libs/protocol/src/lessons.js';
import { PHONE, PROJECTOR, useBrowser } from '../support/browser.js';
import { useServer } from '../support/server.js';
import { field, join, offer, practise, press, see, seeHeading } from './steps.js';

const server = useServer();
const browser = useBrowser(server);

const createSession = () => server.host('POST', '/sessions', LESSON_LIBRARY[0].session);
const switchTo = (page: Page, label: string) => page.getByLabel('Language').selectOption({ label });

test('the browser’s language is the default, and a switch keeps what was typed and outlasts a reload', async () => {
  const { code } = await createSession();
  const page = await browser.open(`/join/${code}`, { ...PHONE, locale: 'es-MX' });
  await see(page, 'Traducido por un modelo de IA');
  await field(page, 'Tu nombre').fill('Ana');
  await switchTo(page, 'ไทย');
  expect(await field(page, 'ชื่อของคุณ').inputValue()).toBe('Ana');
  await press(page, 'เข้าร่วม');
  await page.waitForURL(/\/play\//);
  await page.reload();
  await see(page, 'ข้อตกลงเช่าตู้');
  expect(await page.locator('html').getAttribute('lang')).toBe('th');
});

test('a refusal is translated, and the host’s pages are not', async () => {
  browser.provoke(/status of 404/);
  const page = await browser.open('/join/CCCCCC', { ...PHONE, locale: 'zh-CN' });
  await field(page, '你的姓名').fill('安');
  await press(page, '加入');
  await see(page, '没有使用该代码的场次');
  await page.getByRole('link', { name: 'Raildeal' }).click();
  await page.getByRole('link', { name: '老师登录' }).click();
  await page.getByLabel('Host key').waitFor();
  expect(await page.locator('body').innerText()).not.toMatch(/\p{Script=Han}/u);
});

test('number words follow the page, not the browser', async () => {
  const page = await practise(browser, 'railroad', { ...PHONE, locale: 'ar-EG' });
  await offer(page, '1000', '0.3');
  await see(page, /^\d+K$/);
  expect(await page.locator('main').innerText()).not.toMatch(/\p{Script=Arabic}/u);
  await switchTo(page, '简体中文');
  await see(page, /^\d+万$/);
});

test('the host sets the projector’s language, whatever its browser’s', async () => {
  const { id } = await createSession();
  const { token } = await server.host('POST', `/sessions/${id}/projector`);
  const projector = await browser.open(`/projector#token=${token}`, { ...PROJECTOR, locale: 'th' });
  await seeHeading(projector, 'รอผู้เล่นคนแรก');
  const host = await browser.openAsHost(`/host/sessions/${id}`);
  await host.getByLabel('Projector’s language').selectOption({ label: 'Español' });
  await seeHeading(projector, 'Esperando al primer jugador');
});

test('a right-to-left name leaves the numbers after it in their place', async () => {
  const { id, code } = await server.host('POST', '/sessions', {
    scenario: { ...LESSON_LIBRARY[0].session.scenario, currency: 'ريال' },
    seating: 'railroad-vs-bot',
    rounds: 1,
  });
  const page = await join(browser, code, 'سارة');
  await see(page, 'Note it down');
  await server.host('POST', `/sessions/${id}/start`);
  await seeHeading(page, 'Your turn');
  await see(page, /Trucks charge \d+\s\u2068ريال\u2069 each/);
});

test('a class list asks for the student’s ID in place of a name', async () => {
  const { id, code } = await createSession();
  await server.host('POST', `/sessions/${id}/roster`, { roster: [{ id: '007', name: 'Ana' }] });
  const page = await browser.open(`/join/${code}`, { ...PHONE, locale: 'es' });
  browser.provoke(/status of 404/);
  await field(page, 'ID de estudiante').fill('8');
  await press(page, 'Entrar');
  await see(page, 'Ese ID no está en la lista');
  await press(page, 'Ya tengo asiento');
  await field(page, 'Código personal').waitFor();
  expect(await page.getByText('Ese ID no está en la lista').count()).toBe(0);
  await press(page, 'Aún no tengo asiento');
  await field(page, 'ID de estudiante').fill('007');
  await press(page, 'Entrar');
  await see(page, 'Ya estás dentro');
});
