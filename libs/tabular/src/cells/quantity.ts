import type { Period } from '@raildeal/model';
import { periodInHeading } from './parse-period.js';
import { foldLong } from './plain-text.js';
import { CURRENCY, unitInHeading } from './vocabulary.js';

const whole = (pattern: string): string => `(?<![\\p{L}\\d]|\\d[.,])(?:${pattern})(?![\\p{L}\\d])`;
const UNIT_AHEAD = `(?= ?(?:t|l|m3|kg|bbl|gal|ton\\p{L}*|lit\\p{L}*|barr\\p{L}*|gallons|units|metric|cubic)(?!\\p{L}))`;
const zeros = (groups: number): string =>
  `(?<![\\p{L}\\d.,]|\\d[' ])(?:x ?)?(?:1[,.' ]?)?000(?:[,.' ]?000){${groups - 1}}(?:'?s)?(?![\\d]|[,.' ]000)`;

/** Largest first, since "thousand million" holds "thousand". */
const SCALES: [number, RegExp][] = (
  [
    [
      1e9,
      `${whole('billions?|bn|mrd|milliard\\p{L}*|thousand millions?|млрд|10\\^9|1e9')}|${zeros(3)}|พันล้าน`,
    ],
    [1e8, '[亿億]'],
    [1e7, whole('crores?')],
    [
      1e6,
      `${whole('mill?i(?:on|oen|oni|ones|oes|onen|ons)|millones|milhoes|miljoen|mio|mln|mn|mill|млн|juta|mega(?:lit|ton)\\p{L}*|mmbbl|mmt|10\\^6|1e6')}|${whole('m')}(?= (?:tonnes|tons|litres|liters))|${zeros(2)}|ล้าน|百万|百萬`,
    ],
    [1e5, `${whole('lakhs?')}|แสน`],
    [1e4, '[万萬]|หมื่น'],
    [
      1e3,
      `${whole('thousands?|thous|thsd|ths|tsd|tausend|milliers?|miles de|milhares|migliaia|duizend|tusen|tys|тыс\\p{L}*|ribu|kt|kton\\p{L}*|kiloton\\p{L}*|kbd|kbbl|kb/d|kbpd|mbbl|10\\^3|1e3')}|${whole('k|mil')}${UNIT_AHEAD}|\\(k\\)|${zeros(1)}|พัน(?=ลิตร|ตัน|บาร์|ลูก|หน่วย)|千(?!克|葉)|천`,
    ],
  ] as const
).map(([factor, pattern]) => [factor, new RegExp(pattern, 'u')]);

const MONEY = new RegExp(`${whole(`${CURRENCY}|dollars?|euros?|rupees?|revenue`)}|บาท`, 'u');

const spelt = (text: string): string =>
  foldLong(text.replace(/10([³⁶⁹])/g, '10^$1').replace(/\bML\b/, 'million litres')).replaceAll('_', ' ');

/** What a heading or unit multiplies its numbers by: 1,000 for "('000 t)". A "per 1000" is no scale. */
export function scaleIn(text: string): number | undefined {
  const bare = spelt(text).replace(/(?:(?<!\p{L})per |\/ ?)(?:1[,. ]?000[\d,. ]*|thousand|million)/gu, '');
  return SCALES.find(([, pattern]) => pattern.test(bare))?.[0];
}

/** A title may speak of money, or of Thousand Oaks, so its scale counts only before a unit or in a set phrase. */
export function scaleInTitle(title: string): { factor: number; unit?: string } | undefined {
  for (const clause of spelt(title).split(/[;:]|, | - /)) {
    const [factor, pattern] = SCALES.find(([, each]) => each.test(clause)) ?? [];
    const match = pattern?.exec(clause);
    if (!factor || !match || MONEY.test(clause)) continue;
    const [before, after] = [clause.slice(0, match.index), clause.slice(match.index + match[0].length)];
    // "Capacity 5 million litres" and "loads over 1000 t" are amounts.
    if (/((?<!\d)\d{1,3} ?|(?<!\p{L})(per|over|under|above|below|of|than|to) )$/u.test(before)) continue;
    const unit = unitInHeading(`${match[0]} ${after.trim().split(' ').slice(0, 3).join(' ')}`);
    const isPhrase =
      /(^ ?|[(['] ?|(?<!\p{L})(in|en|em|в) )$/u.test(before) &&
      (/^\.? ?($|[)\]]|of |de )/.test(after) || loadIn(after));
    if (
      unit ||
      isPhrase ||
      /s$/.test(match[0]) ||
      (/^\P{ASCII}/u.test(match[0]) && /ลิตร|ตัน|吨|噸|トン|톤/.test(after))
    )
      return { factor, unit };
  }
  return undefined;
}

const PER = /(?:(?<!\p{L})(?:per|pro|par|por|je|al|a|each|в) |\/ ?|ต่อ|每)(?:calendar )?([\p{L}\p{M}]+)/gu;
const DAY = /^(d|day|tag|jour|j|dia|giorno|dag|hari|день|сутки|сут|วัน|日|天)$/u;
const DAILY =
  /(?<!\p{L})(daily|[km]{0,2}b[op]{0,2}d|[km]{0,2}tpd|taglich|tages(mittel|durchschnitt)\p{L}*|journalier\p{L}*|diari[oa])(?!\p{L})|日均|日量/u;
const SHORT: Partial<Record<string, Period>> = { a: 'year', y: 'year', w: 'week' };

/** The time that a unit is per, as in "m3/d" or "tonnes a month". */
export function rateIn(text: string): Period | undefined {
  return [...spelt(text).matchAll(PER)]
    .map(([, word]) => (DAY.test(word) ? 'day' : (SHORT[word] ?? periodInHeading(word))))
    .find((period) => period !== undefined);
}

/** The same in a heading, where "daily" and "bpd" say so too. */
export const rateInHeading = (heading: string): Period | undefined =>
  rateIn(heading) ?? (DAILY.test(spelt(heading)) ? 'day' : undefined);

const LOADS: [string, RegExp][] = Object.entries({
  carload: 'car ?loads?|carloadings',
  wagon:
    'wagg?ons?|wagon ?loads|\\p{L}*wagen|bogies?|(rail ?|tank |freight )?cars|tankers|tanks|vagon(es|i)|vagoes|вагон\\p{L}*',
  container: 'containers|teus?|conteneurs|contenedores',
  truck: 'trucks|truck ?loads|lorries',
  load: 'loads',
}).map(([unit, pattern]) => [unit, new RegExp(whole(pattern), 'u')]);

/** The whole thing that a heading counts, such as "wagon". "Tonnes per wagon" counts none. */
export function loadIn(heading: string): string | undefined {
  const text = spelt(heading.replace(/([a-z])([A-Z])/g, '$1 $2')).replace(PER, '');
  if ((unitInHeading(text) ?? 'units') !== 'units' || /weight|volume of|mass|wagon load(?!s)/.test(text))
    return undefined;
  return /จำนวน(ตู้|โบกี้|แคร่)|车数|車数/.test(text)
    ? 'wagon'
    : LOADS.find(([, pattern]) => pattern.test(text))?.[0];
}
