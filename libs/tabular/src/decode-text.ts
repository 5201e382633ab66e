import { isUtf8 } from 'node:buffer';
import { Refusal } from '@raildeal/input';
import chardet from 'chardet';
import iconv from 'iconv-lite';

export interface DecodedText {
  text: string;
  encoding: string;
  /** True for a code page, which nothing in a file declares. */
  guessed: boolean;
}

const SAMPLE_BYTES = 32_768;
const WINDOWS_CODE_PAGE = /^(windows-\d+|Shift_JIS|GB18030|Big5|EUC-KR)$/;

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Digits and separators leave every second byte of UTF-16 at zero. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 10 || Math.min(...zeros) > Math.max(...zeros) / 4)
    return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** chardet knows no Thai, and a table has too few words for its statistics on Western text. */
function guessCodePage(sample: Buffer): string {
  const asUtf8 = sample.toString().replace(/\p{ASCII}/gu, '');
  const strayBytes = asUtf8.split('\ufffd').length - 1;
  if (strayBytes * 5 < asUtf8.length) return 'utf-8';
  const runs = sample.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const words = runs.filter((run) => run.length >= 3);
  if (words.join('').length * 4 <= runs.join('').length && words.length < 2) return 'windows-1252';
  const thai = words.map((word) => iconv.decode(Buffer.from(word, 'latin1'), 'windows-874')).join(' ');
  // In Thai a vowel sign or tone mark sits on a consonant, a leading vowel precedes one, and two letters are obsolete.
  const misspelt =
    /[^\u0e01-\u0e5b ]|[ฃฅฦ]|(?<![ก-ฮ])[\u0e31\u0e34-\u0e3a\u0e47]|[เ-ไ](?![ก-ฮเ])|[ก-ฮ][๐-๙]+[ก-ฮ]|[ก-ฮ]{8}/gu;
  const faults = thai.match(misspelt)?.length ?? 0;
  if (faults * 50 <= thai.length) return 'windows-874';
  const prose = Buffer.from(
    ` ${sample
      .toString('latin1')
      .match(/[@-~]?[\x80-\xff][@-\xff]*/g)
      ?.join(' ')} `,
    'latin1',
  );
  const best = chardet.analyse(prose).find(({ name }) => WINDOWS_CODE_PAGE.test(name));
  return best?.name.toLowerCase() ?? 'windows-1252';
}

export function detectAndDecode(bytes: Uint8Array, chosen?: string): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const sample = buffer.subarray(0, SAMPLE_BYTES);
  const decode = (encoding: string, guessed = false): DecodedText => {
    if (!iconv.encodingExists(encoding) || /^(_|base64|hex)/i.test(encoding)) {
      const message =
        'encoding must name a text encoding, such as utf-8, utf-16, windows-1252 or windows-874.';
      throw new Refusal('invalid', message, 'encoding');
    }
    return { text: iconv.decode(buffer, encoding).replaceAll('\ufeff', ''), encoding, guessed };
  };
  const declared =
    chosen ??
    BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0] ??
    (sample.includes(0) ? unmarkedUtf16(sample) : undefined);
  if (declared !== undefined) return decode(declared);
  return isUtf8(buffer) ? decode('utf-8') : decode(guessCodePage(sample), true);
}

/** Text from UTF-8, UTF-16 or a Windows code page, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return detectAndDecode(bytes, encoding).text;
}
