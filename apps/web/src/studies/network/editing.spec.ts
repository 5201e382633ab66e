import { distributionOf, SAMPLE_NETWORK } from '@raildeal/model';
import { unitsOf } from '../../ui/text/units.js';
import { laneColumns, legColumns, NO_DEMAND } from './columns.js';
import { isBlock, pasted } from './paste.js';
import { matchRoutes } from './route-match.js';
import { stripMap } from './strip-map.js';

const identity = ({ from, to }) => `${from} ${to}`;
const legs = { columns: legColumns(), blank: { from: '', to: '', km: 1 }, identity };
const lanes = {
  columns: laneColumns(unitsOf({})),
  blank: { ...SAMPLE_NETWORK.lanes[0], demand: NO_DEMAND },
  identity,
};
const AB = { from: 'A', to: 'B', km: 10, maxWagons: 4 };
const paste = (text, row = 1, column = 0) => pasted(legs, [AB], text, { row, column }, '.');

describe('a paste', () => {
  test('overwrites from its cell, and adds rows', () => {
    expect(paste('20\t\r\n', 0, 2).rows).toEqual([{ from: 'A', to: 'B', km: 20 }]);
    expect(paste('B\t"St. John’s, East"\t1 200\t7\r\n\r\nB\tD\t5\r\n').rows).toEqual([
      AB,
      { from: 'B', to: 'St. John’s, East', km: 1200, maxWagons: 7 },
      { from: 'B', to: 'D', km: 5 },
    ]);
    expect(['12\r\n', '1\n2', '1\t2'].map(isBlock)).toEqual([false, true, true]);
  });

  test.each(['\t', ';', ','])(
    'with headings replaces the table, whatever their order, split by %j',
    (mark) => {
      const { rows, note } = paste(
        'Distance (km)|Destination|Origin|Gauge\n30|C|B|m\n15|B|A|m'.replaceAll('|', mark),
      );
      expect(rows).toEqual([
        { from: 'B', to: 'C', km: 30 },
        { ...AB, km: 15 },
      ]);
      expect(note).toBe('Replaced the table with 2 rows. Left out: Gauge.');
    },
  );

  test('takes its decimal mark from its own cells, and says how it read a doubtful one', () => {
    expect(paste('A\tC\t1.250\nA\tD\t0,5')).toMatchObject({
      rows: [AB, { km: 1250 }, { km: 0.5 }],
      note: 'Pasted 2 rows. Read 1.250 as 1250.',
    });
  });

  test.each([
    ['B\tC\tfar', 'Row 2, Length: “far” is not a number.'],
    ['B\tC', 'Row 2, Length: must be filled in.'],
    ['B\tC\t1\t2\t3', 'more columns than fit'],
    ['From\tTo\tkm\tLength\nA\tB\t1\t2', 'could be “Length”'],
  ])('of %j is refused', (text, message) => expect(() => paste(text)).toThrow(message));

  test("keeps a lane's demand unless it has one, and a new mean keeps the shape", () => {
    const demandAfter = (text) =>
      pasted(lanes, SAMPLE_NETWORK.lanes, text, { row: 0, column: 0 }, '.').rows[0].demand;
    expect(demandAfter('From\tTo\tTruck rate\nRefinery\tHarbour\t0.3')).toBe(SAMPLE_NETWORK.lanes[3].demand);
    expect(demandAfter('From\tTo\tTruck rate\tMean\nRefinery\tHarbour\t0.3\t120000')).toEqual({
      family: 'gamma',
      shape: 12,
      scale: 10_000,
    });
    expect(distributionOf(demandAfter('SD\tFrom\tTo\tTruck rate\tMean\n50\tX\tY\t0.3\t200'))).toMatchObject({
      mean: 200,
      sd: 50,
    });
  });
});

test("a file's routes go to the lanes that they name, and doubtful ones to none", () => {
  const match = (ends, values) =>
    matchRoutes(
      ends.map(([from, to, name]) => ({ from, to, name })),
      { column: 'Route', values: values.map((value) => ({ value, rows: 1, mean: 1, total: false })) },
    );
  expect(
    match(
      [
        ['A', 'St. Étienne'],
        ['A', 'Port'],
        ['A', 'C', 'North'],
      ],
      ['north', 'A-ST ETIENNE', 'Port depot', 'Portland'],
    ),
  ).toEqual(['A-ST ETIENNE', 'Port depot', 'north']);
  expect(
    match(
      [
        ['A', 'B'],
        ['B', 'A'],
        ['C', 'B'],
      ],
      ['B → A', 'A to B'],
    ),
  ).toEqual(['A to B', 'B → A', undefined]);
  expect(
    match(
      [
        ['A', 'C'],
        ['B', 'C'],
      ],
      ['C'],
    ),
  ).toEqual([undefined, undefined]);
  expect(
    match(
      [
        ['A', 'Port'],
        ['A', 'Port East'],
      ],
      ['Port East'],
    ),
  ).toEqual([undefined, 'Port East']);
});

test('the line diagram draws every leg once, loops and islands included', () => {
  const all = [
    ...SAMPLE_NETWORK.legs,
    { from: 'Harbour', to: 'Riverside', km: 90 },
    { from: 'Isle', to: 'Cape', km: 5 },
  ];
  const stops = stripMap({ legs: all, lanes: SAMPLE_NETWORK.lanes }, [18, 16, 3, 2, 4, 0, 0]);
  expect(stops.flatMap(({ arrival }) => arrival?.leg ?? []).sort()).toEqual([...all.keys()]);
  expect(stops.filter(({ isRepeat }) => isRepeat).map(({ arrival }) => arrival.leg)).toEqual([5]);
  expect(stops.filter(({ arrival }) => !arrival).map(({ station }) => station)).toEqual(['Refinery', 'Isle']);
});
