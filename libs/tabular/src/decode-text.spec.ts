import iconv from 'iconv-lite';
import { decodeText } from './index.js';

describe('decodeText', () => {
  const thai = 'วันที่,ปริมาณ (ลิตร)\n1 ม.ค. 2567,120\n';

  it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a mark', (encoding) => {
    for (const addBOM of [true, false])
      expect(decodeText(iconv.encode(thai, encoding, { addBOM }))).toBe(thai);
  });

  it.each([
    ['windows-874', thai],
    ['windows-874', 'ชื่อ\nสมชาย ใจดี\nวิภา\n'],
    ['windows-1252', 'Datum;Größe (m³)\n1. März 2024;1\u00a0200,5 €\n'],
    ['windows-1251', 'Дата;Объём перевозок за день\n01.03.2024;120\n'],
  ])('recognises %s', (encoding, text) => {
    expect(decodeText(iconv.encode(text, encoding))).toBe(text);
  });

  it.each(['klingon', 'base64', 'constructor', '__proto__'])('refuses %s as an encoding', (encoding) => {
    expect(() => decodeText(Buffer.from('a'), encoding)).toThrow(/must name a text encoding/);
  });
});
