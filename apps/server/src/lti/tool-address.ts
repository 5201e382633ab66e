import type { PlatformList } from '@raildeal/protocol';
import type { Request } from 'express';
import { API_PREFIX } from '../http/openapi.js';
import type { Settings } from '../settings.js';

/** Trusting the Host header is safe here: a platform sends a launch only to the address registered with it. */
export const addressOf = ({ publicUrl }: Settings, request: Request): string =>
  publicUrl ?? `http://${request.headers.host}`;

export const ltiUrl = (address: string, route: string): string => `${address}/${API_PREFIX}/lti/${route}`;

export const toolAt = (address: string): PlatformList['tool'] => ({
  loginUrl: ltiUrl(address, 'login'),
  launchUrl: ltiUrl(address, 'launch'),
  keysUrl: ltiUrl(address, 'keys'),
});
