import { fold } from './plain-text.js';

/** A test for any of some words. Those of scripts written without spaces may stand inside other text. */
function anyOf(spaced: string, unspaced: string): (text: string) => boolean {
  const alternatives = (words: string): string => words.trim().split(/\s+/).join('|');
  const pattern = new RegExp(`(?<!\\p{L})(${alternatives(spaced)})(?!\\p{L})|${alternatives(unspaced)}`, 'u');
  return (text) => pattern.test(fold(text.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2')));
}

/** Each unit under the name it is reported by. */
const UNITS: Record<string, RegExp> = {
  L: /^(l|lt|megalit(re|er)s?|ltrs?|lit(re|er|ro|r)[sn]?|ลิตร|ล|л)$/,
  kL: /^(kl|kilolit(re|er)s?|กิโลลิตร)$/,
  'm³': /^(m\^?3|cbm|ลบ\.?ม)$/,
  t: /^(t|mt|kt|mmt|tpd|(k|kilo|mega)ton(ne)?s?|tons?|tonnes?|tonnen|toneladas?|ตัน|т)$/,
  kg: /^(kgs?|kilos?|kilograms?|กก|กิโลกรัม|кг)$/,
  lb: /^(lbs?|pounds?)$/,
  gal: /^(gals?|gallons?)$/,
  bbl: /^((k|m|mm)?bbls?|kb|k?bp?d|barrels?|บาร์เรล)$/,
  units: /^(units?|pcs?|pieces?|stk|ea|หน่วย|ชิ้น)$/,
};

/** The unit that some text names, as in "litres", "Ltr." or "L/day". */
export function knownUnit(text: string): string | undefined {
  const bare = fold(text).replace(/^in |[()[\]]|\.$| ?(\/|per |ต่อ) ?(d|day|tag|jour|วัน)(?!\p{L})/gu, '');
  return Object.keys(UNITS).find((unit) => UNITS[unit].test(bare));
}

/** The unit in a heading such as "Volume (litres)" or "volume_kl". */
export function unitInHeading(heading: string): string | undefined {
  return fold(heading.replace(/\bML\b/, 'L'))
    .replace(/cubic met(re|er)s?/, 'm3')
    .replace(/(?<=000|พัน|ล้าน)(?=\p{L})/gu, ' ')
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
  return /^([-.?*:]*|#?n[/.]?a\.?|nan|-?inf|null|none|nil|missing|closed|holiday|k\.a\.|n\.d\.|#[a-z/0]+[!?]|#{2,}|ไม่มี(ข้อมูล)?|หยุด|ปิด)$/.test(
    text,
  );
}

export const namesRunningTotal = anyOf(
  `cumulative cumulated cumul cum accumulated running ytd mtd qtd (year|month).to.date kumuliert\\p{L}* cumule[es]*
   acumulad[oa]s? cumulat[io]\\p{L}* нарастающ\\p{L}* (meter|totali[sz]er).reading totali[sz]er zahlerstand`,
  'สะสม 累计 累計 누계',
);

/** A figure that may still be the history, as "Target: all loads" is. */
export const namesAim = anyOf('forecast plan planned budget target', '目标');

const CATEGORIES = `route lane corridor line origin destination from to od product commodity commodities goods cargo material
  grade fuel item sku article customer client shipper consignee consignor account company railroad railway carrier depot
  terminal station site plant mine port store warehouse country state province region geo entity series indicator measure category
  strecke relation produkt ware artikel kunde land produit marchandise pays ligne producto produto ruta rota cliente pais
  маршрут продукт груз клиент страна`;

export const namesCategory = anyOf(
  CATEGORIES,
  'เส้นทาง สินค้า ผลิตภัณฑ์ ลูกค้า คลัง สถานี ต้นทาง ปลายทาง ประเทศ 线路 产品 客户 品目',
);

/** Numbers under such a heading are names, where "Customers" or "Route km" are amounts. */
export const namesCode = anyOf(
  `^(${CATEGORIES.trim().split(/\s+/).join('|')})(.?(id|no|nr|nbr|number|code))?\\.?$`,
  '^รหัส',
);

export const namesWaybill = anyOf(
  `^((way.?bill|consignment(.note)?|bill.of.lading|bol|b/l|docket|ticket|ref|reference|invoice|frachtbrief|lieferschein|накладная)(.?(id|no|nr|num|number|ref|#))?|(shipment|order|delivery|document|doc|wagon|train|load|trip|transaction).?(id|no|nr|num|number|ref|#))\\.?$`,
  '^เลขที่ ^ใบกำกับ ^ใบส่ง 运单',
);

/** A column that describes a day, and does not divide the demand. */
export const namesRemark = anyOf(
  `notes? remarks? comments? footnotes? flags? weather holidays? weekday weekend dow day season event promo\\p{L}* bemerkung\\p{L}*
   wochentag wetter feiertag remarques? observaciones`,
  'หมายเหตุ ^วัน 备注 備考',
);

/** A heading over dates or periods of any length. */
export const namesTime = (heading: string): boolean =>
  namesDate(heading) ||
  /(?<!\p{L})(time|period[eo]?|zeit(raum)?|yyyy\w*|ym|период)(?!\p{L})|งวด/u.test(fold(heading));

/** A name that can only be that of a sum. "Total" alone is also an oil company. */
export const namesWhole = anyOf(
  '^(all|whole|entire|overall|both|alle|tous|todos)\\s ^(all|overall|world|eu.?\\d\\d.*|european.union.*)$ (grand|sub).?total \\stotal$ ^total[,:] ^total\\s(all|of|for)',
  'รวม ทั้งหมด 合计 合計 总计',
);
