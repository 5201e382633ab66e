import { promisify } from 'node:util';
import { Refusal } from '@raildeal/input';
import express, { type Request, type Response } from 'express';
import { SERVER_LIMITS } from '../limits.js';
import { LongJson, notJson, readJson } from './json-body.js';
import type { RouteRule } from './route.decorator.js';

/** In characters. Checking this many takes a millisecond or two. */
const LONG_JSON = 64 * 1024;
const STRUCTURE = ['{', '[', ':'].map((mark) => mark.charCodeAt(0));

const sizeOf = (bytes: number): string =>
  bytes >= 2 ** 20 ? `${Math.round(bytes / 2 ** 20)} MB` : `${bytes / 1024} kB`;

/** Parsing costs far more for an object or a key than for a number, so their count is limited as well as the size. */
function checkStructure(_: unknown, __: unknown, bytes: Buffer): void {
  let count = 0;
  for (const mark of STRUCTURE) {
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
      if (++count > SERVER_LIMITS.bodyParts) {
        const limit = SERVER_LIMITS.bodyParts.toLocaleString('en-US');
        throw new Refusal('too-large', `The request is over the limit of ${limit} objects, lists and keys.`);
      }
    }
  }
}

/** Fills `request.body`, with a Buffer for an upload and with JSON for anything else. */
export async function readBody(
  request: Request,
  response: Response,
  { access, upload }: RouteRule,
): Promise<void> {
  const limit =
    upload ?? (access === 'host' || access === 'owner' ? SERVER_LIMITS.hostBody : SERVER_LIMITS.playerBody);
  const options = { limit, type: () => true };
  try {
    await promisify(upload ? express.raw(options) : express.text({ ...options, verify: checkStructure }))(
      request,
      response,
    );
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if ((error as { type?: string }).type === 'entity.too.large') {
      throw new Refusal(
        'too-large',
        `The ${upload ? 'file' : 'request'} is over the limit of ${sizeOf(limit)}.`,
      );
    }
    throw upload ? new Refusal('invalid', 'The file did not arrive whole.') : notJson();
  }
  const body: unknown = request.body;
  if (upload) request.body ??= Buffer.alloc(0);
  else if (typeof body === 'string')
    request.body = body.length > LONG_JSON ? new LongJson(body) : readJson(body);
}
