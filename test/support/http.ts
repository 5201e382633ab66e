export type Answer = Awaited<ReturnType<typeof request>>;

/** `body` is the parsed JSON, or the text of any other answer. */
export async function request(url: string, method: string, token?: string, sent?: unknown) {
  const isFile = ArrayBuffer.isView(sent);
  const response = await fetch(url, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(sent !== undefined && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
    },
    body: isFile ? (sent as Uint8Array) : JSON.stringify(sent),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = response.headers.get('content-type')?.includes('json');
  return {
    status: response.status,
    headers: response.headers,
    bytes,
    body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
  };
}
