import { createHash, randomBytes, randomInt } from 'node:crypto';
import { CODE_ALPHABET, CODE_LENGTH } from '@raildeal/protocol';

const TOKEN = /^([a-z]+)_([0-9a-f]{16})_[0-9a-f]{40}$/;

export type CallerKind = 'player' | 'projector' | 'reader' | 'host';
/** An `lms` token stands for a host who has come from a course's platform. */
export type TokenKind = CallerKind | 'lms';

export const newId = (): string => randomBytes(8).toString('hex');
export const isId = (text: string): boolean => /^[0-9a-f]{16}$/.test(text);
export const newSecret = (): string => randomBytes(20).toString('hex');

/** Secrets are 160 random bits, so a fast hash is enough to make a stolen database useless for signing in. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

/** A token names what it opens, so that the server knows where to look for its hash. */
export function newToken(
  kind: TokenKind,
  id: string,
  secret = newSecret(),
): { token: string; tokenHash: string } {
  const token = `${kind}_${id}_${secret}`;
  return { token, tokenHash: hashOf(token) };
}

/** The same token for the same secrets, so that asking for it again stores nothing new. */
export function derivedToken(kind: TokenKind, id: string, secrets: string[]): ReturnType<typeof newToken> {
  return newToken(kind, id, createHash('sha256').update(JSON.stringify(secrets)).digest('hex').slice(0, 40));
}

export function readToken(token: string): { kind: string; id: string } | undefined {
  const match = TOKEN.exec(token);
  return match ? { kind: match[1], id: match[2] } : undefined;
}

export function newCode(length = CODE_LENGTH): string {
  return Array.from({ length }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}

/** A code as a student may type it: in any case or width, with spaces or dashes. */
export function tidyCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
}
