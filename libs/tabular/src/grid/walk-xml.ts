// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- saxen ships no types.
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { decodeText } from '../decode-text.js';
import { MAX_TEXT_LENGTH } from './grid.js';
import { damaged } from './unzip.js';

/** An attribute's value, or '' where there is none. `id` is found under any prefix, as in `r:id`. */
export type Attribute = (name: string) => string;

interface Visitor {
  open: (tag: string, attribute: Attribute) => void;
  text?: (text: string) => void;
  close?: (tag: string) => void;
}

/** No spreadsheet comes near these, and past them the parser's time and memory grow out of proportion. */
const MAX_BYTES_BETWEEN_TAGS = 2 ** 19;
const MAX_DEPTH = 64;

function checkSpacing(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += MAX_BYTES_BETWEEN_TAGS) {
    const stretch = bytes.subarray(at, at + MAX_BYTES_BETWEEN_TAGS);
    if (stretch.length === MAX_BYTES_BETWEEN_TAGS && !stretch.includes(0x3c)) throw damaged();
  }
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams a part of a workbook. Namespace prefixes are dropped, and declared entities are never expanded. */
export function walkXml(bytes: Uint8Array, visitor: Visitor): void {
  checkSpacing(bytes);
  const parser = new Parser();
  let depth = 0;
  parser.on('openTag', (name, attributes, decode) => {
    if (++depth > MAX_DEPTH) throw damaged();
    visitor.open(localName(name), (wanted) => {
      const all = attributes() || {};
      const key = wanted === 'id' ? Object.keys(all).find((key) => localName(key) === wanted) : wanted;
      return decode(all[key ?? wanted] ?? '');
    });
  });
  parser.on('text', (text, decode) => visitor.text?.(decode(text.slice(0, MAX_TEXT_LENGTH))));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('closeTag', (name) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(decodeText(bytes));
}
