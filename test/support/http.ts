import { once } from 'node:events';
import { Agent, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';

export type Answer = Awaited<ReturnType<typeof request>>;

/** Not `fetch`, which costs the tests more than their requests cost the server. */
const agent = new Agent({ keepAlive: true });

/** `body` is the parsed JSON, or the text of any other answer. */
export async function request(url: string, method: string, token?: string, sent?: unknown) {
  const isFile = ArrayBuffer.isView(sent);
  const content = isFile ? (sent as Uint8Array) : JSON.stringify(sent);
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(content !== undefined && {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
      'content-length': Buffer.byteLength(content),
    }),
  };
  const [response] = await once(send(url, { method, headers, agent }).end(content), 'response');
  const bytes = await buffer(response);
  return {
    status: response.statusCode as number,
    headers: new Map<string, string>(Object.entries(response.headers)),
    bytes,
    body: response.headers['content-type']?.includes('json')
      ? JSON.parse(bytes.toString())
      : bytes.toString(),
  };
}
