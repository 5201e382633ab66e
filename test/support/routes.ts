import { request } from './http.js';
import type { TestServer } from './server.js';

export const openApiOf = async (server: TestServer) => (await request(`${server.url}/docs-json`, 'GET')).body;

/** Every route that the running server has, with the rule it declares. */
export async function routesOf(server: TestServer) {
  const { paths } = await openApiOf(server);
  return Object.entries<Record<string, Record<string, unknown>>>(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path: path.replace('/api/v1', ''),
      access: operation['x-access'],
      takesBody: 'requestBody' in operation,
    })),
  );
}
