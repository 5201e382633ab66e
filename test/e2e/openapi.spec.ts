import { readFileSync } from 'node:fs';
import { request } from '../support/http.js';
import { openApiOf } from '../support/routes.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('docs/openapi.json is current (npm run openapi rewrites it)', async () => {
  expect(await openApiOf(server)).toEqual(JSON.parse(readFileSync('docs/openapi.json', 'utf8')));
});

test('every reference in it leads somewhere', async () => {
  const document = await openApiOf(server);
  const targets = new Set(JSON.stringify(document).match(/(?<="\$ref":")[^"]+/g));
  const known = Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(known).toEqual(expect.arrayContaining([...targets]));
});

test('/docs serves the page that shows it', async () => {
  expect((await request(`${server.url}/docs`, 'GET')).body).toContain('<title>Raildeal API</title>');
});
