import { fold } from './plain-text.js';

/** A test for any of some words. Those of scripts written without spaces may stand inside other text. */
function anyOf(spaced: string, unspaced: string): (text: string) => boolean {
  const alternatives = (words: string): string => words.trim().split(/\s+/).join('|');
  const pattern = new RegExp(`(?<!\\p{L})(${alternatives(spaced)})(?!\\p{L})|${alternatives(unspaced)}`, 'u');
  return (text) => pattern.test(fold(text.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2')));
}

/** Each unit under the name it is reported by. */
const UNITS: Record<string, RegExp> = {
  L: /^(l|lt|ltrs?|lit(re|er|ro|r)[sn]?|ลิตร|ล|л)$/,
  kL: /^(kl|kilolit(re|er)s?|กิโลลิตร)$/,
  'm³': /^(m\^?3|cbm|ลบ\.?ม)$/,
  t: /^(t|mt|tons?|tonnes?|tonnen|toneladas?|ตัน|т)$/,
  kg: /^(kgs?|kilos?|kilograms?|กก|กิโลกรัม|кг)$/,
  lb: /^(lbs?|pounds?)$/,
  gal: /^(gals?|gallons?)$/,
  bbl: /^(bbls?|barrels?|บาร์เรล)$/,
  units: /^(units?|pcs?|pieces?|stk|ea|หน่วย|ชิ้น)$/,
};

/** The unit that some text names, as in "litres", "Ltr." or "L/day". */
export function knownUnit(text: string): string | undefined {
  const bare = fold(text).replace(/^in |[()[\]]|\.$| ?(\/|per |ต่อ) ?(d|day|tag|jour|วัน)(?!\p{L})/gu, '');
  return Object.keys(UNITS).find((unit) => UNITS[unit].test(bare));
}

/** The unit in a heading such as "Volume (litres)" or "volume_kl". */
export function unitInHeading(heading: string): string | undefined {
  return fold(heading)
    .split(/[\s_,/()[\]]+/)
    .map(knownUnit)
    .findLast((unit) => unit !== undefined);
}

export const CURRENCY = '\\p{Sc}|us\\$|r\\$|thb|usd|eur|gbp|chf|inr|jpy|rs\\.?|baht|บาท';

export const namesVolume = anyOf(
  `volumes? volumen vol demand[ae]? quantit(y|ies|e|a) qty tonnage throughput shipped shipments? delivered loaded sold
   \\p{L}*menge absatz bedarf nachfrage cantidad quantidade hoeveelheid volym объ[её]м спрос количество`,
  'ปริมาณ ปริมาตร อุปสงค์ ความต้องการ 数量 需求 需要 运量 수량 수요',
);

export const namesDate = anyOf(
  'dates? datetime timestamp \\p{L}*datum fecha data tanggal ngay дата',
  'วันที่ วันเดือนปี 日期 日付 날짜',
);

/** A figure that is not the volume even beside a word for it, as in "price per litre" or "forecast volume". */
export const namesOtherFigure = anyOf(
  `prices? costs? fees? tariff revenue preis kosten prix precio preco цена id code zip temp temperature temperatur
   percent pct cumulative cum running ytd forecast plan planned budget target capacity`,
  `% \\p{Sc} ราคา บาท รหัส สะสม อุณหภูมิ 价格 単価`,
);

export const namesYear = anyOf('year yr jahr annee an[no]o? год', '^ปี พ\\.ศ ^年$');
export const namesMonth = anyOf('month monat mois mes месяц', '^เดือน ^月$');
export const namesDay = anyOf('day tag jour dia день', '^วัน ^日$');

/** A heading that is nothing but a word for a row's place in the list or the calendar. */
export function namesPosition(heading: string): boolean {
  return /^((day|week|month|year|row|line|serial|order|invoice)([ _]?(no|nr|number|num|#|of[ _]\w+))?|weekday|time|ts|epoch|dow|wk|kw|woche|semaine|quarter|period|no|nr|n°|#|index|idx|seq|unnamed: 0|jahr|monat|tag|annee|mois|jour|ano|mes|dia|ลำดับ(ที่)?|ที่|ปี|เดือน|วัน|สัปดาห์)\.?$/.test(
    fold(heading),
  );
}

export const namesUnitColumn = anyOf('^(units?|uom|einheit|unite|unidad)$', '^หน่วย(นับ)?$');

export const namesSummary = anyOf(
  `(sub|grand)?total[es]? totaal totalt totaux sum \\p{L}*summe somme suma soma somma summa gesamt\\p{L}* insgesamt
   \\p{L}*ergebnis razem celkem toplam yhteensa jumlah tong итого? всего average avg mean median min(imum)? max(imum)?
   count stdev std mittelwert durchschnitt moyenne promedio media среднее`,
  'รวม ทั้งหมด เฉลี่ย สูงสุด ต่ำสุด 合计 合計 总计 總計 総計 小计 小計 平均 합계 소계 총계',
);

/** A mark for "no value", including a spreadsheet's errors. Takes plain text. */
export function marksNoValue(text: string): boolean {
  return /^([-.?*]*|#?n[/.]?a\.?|nan|-?inf|null|none|nil|missing|closed|holiday|k\.a\.|n\.d\.|#[a-z/0]+[!?]|#{2,}|ไม่มี(ข้อมูล)?|หยุด|ปิด)$/.test(
    text,
  );
}
