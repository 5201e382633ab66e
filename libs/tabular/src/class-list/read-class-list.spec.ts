import { bytesOf, workbookParts, zipped } from '../testing/files.js';
import { readClassList } from './read-class-list.js';

const read = (file, chosen?) => readClassList(bytesOf(file), chosen);
const linesOf = (file, chosen?) => read(file, chosen).roster.map(({ id, name }) => `${id}: ${name}`);

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (88)
    Points Possible,,,,,10
"Lee, Ann",5501,007,alee,OM 301,9
"Chan, Bo",5502,0120,bchan,OM 301,7
"Student, Test",5599,,a81f,OM 301,`;

// Made-up people, in the layouts of these sources.
test.each([
  [
    'Moodle',
    'First name,Last name,ID number,Email address,Groups\nAnn,Lee,007,a@example.edu,A\nBo,Chan,0120,b@example.edu,A',
  ],
  [
    'Blackboard',
    Buffer.from(
      '\ufeff"Last Name"\t"First Name"\t"Username"\t"Student ID"\r\n"Lee"\t"Ann"\t"alee"\t"007"\r\n"Chan"\t"Bo"\t"bchan"\t"0120"',
      'utf16le',
    ),
  ],
  ['Brightspace', 'OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#007,Lee,Ann,#\n#0120,Chan,Bo,#'],
  [
    'a registrar, with titles and a total',
    'Class list\nCourse:,OM301\n\nNo.,Student No.,Name\n1,="007",Ann Lee\n2,="0120",Bo Chan\nTotal: 2',
  ],
  ['a Thai registrar', 'ลำดับ,รหัสนักศึกษา,ชื่อ-สกุล\n1,007,Ann Lee\n2,0120,Bo Chan'],
  ['a German registrar', 'Name;Vorname;Matrikelnummer\nLee;Ann;007\nChan;Bo;0120'],
  ['unknown headings', 'Nr,Opiskelijanumero,Nimi\n1,007,Ann Lee\n2,0120,Bo Chan'],
  ['cells pasted without headings', 'Ann\tLee\t007\nBo\tChan\t0120'],
  ['typed lines', '007 Ann Lee\nBo Chan 0120'],
])('reads a list from %s', (_, file) => {
  expect(linesOf(file)).toEqual(['007: Ann Lee', '0120: Bo Chan']);
});

test("takes Canvas's registrar ID unless told another column, and leaves out its made-up rows", () => {
  expect(linesOf(CANVAS)).toEqual(['007: Lee, Ann', '0120: Chan, Bo']);
  expect(linesOf(CANVAS, { id: '3' })).toEqual(['alee: Lee, Ann', 'bchan: Chan, Bo']);
  expect(linesOf('007 Lee, Ann\n0120 Chan, Bo')).toEqual(linesOf(CANVAS));
});

test('falls back on addresses where the ID column is empty', () => {
  expect(linesOf('First name,Surname,ID number,Email address\nAnn,Lee,,a@example.edu')).toEqual([
    'a@example.edu: Ann Lee',
  ]);
});

test("keeps the zeros that a workbook's format shows, and warns where they may be lost", () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const book = (style) => {
    const parts = workbookParts(
      `<row>${text('ID')}${text('Name')}</row><row><c s="${style}"><v>7</v></c>${text('Ann')}</row><row><c s="${style}"><v>120</v></c>${text('Bo')}</row>`,
    );
    const styles = Object.keys(parts).find((path) => path.endsWith('styles.xml'));
    return zipped({
      ...parts,
      [styles]:
        '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    });
  };
  expect(linesOf(book(1))).toEqual(['00007: Ann', '00120: Bo']);
  expect(read(book(0)).notes).toEqual([expect.stringContaining('leading zero')]);
});

test('reads roles, pairs and extra time, and names each row that it leaves out', () => {
  const { roster, notes } = read(
    'ID,Name,Role,Pair,Extra time\n1a,Ann,Shipper,A,50%\n2a,Bo,Student,A,2\n3a,Cy,Teacher\n,Di\n2a,Bo',
  );
  expect(roster).toEqual([
    { id: '1a', name: 'Ann', role: 'shipper', pair: 'A', extraTime: 1.5 },
    { id: '2a', name: 'Bo', pair: 'A', extraTime: 2 },
  ]);
  expect(notes).toEqual([
    'Left out with no ID: row 5 (Di).',
    'Left out as staff: row 4 (Cy).',
    'Left out as repeats: row 6 (Bo).',
  ]);
});

test('says when letters are damaged', () => {
  expect(read('ID,Name\n007,Zo\ufffd').notes).toEqual([expect.stringContaining('could not be read')]);
});

test.each([
  ['', 'no students'],
  ['Ann Lee\nBo Chan', 'No column holds IDs'],
  ['ID,Name\n007,Ann\n007,Bo', 'Rows 2 and 3 give the ID 007 to both Ann and Bo'],
  ['007 Ann\n007 Bo', 'Rows 1 and 2 give the ID 007'],
  ['ID,Name\n6.41E+09,Ann', 'Row 2 has the ID 6.41E+09: a spreadsheet has rounded it'],
  ['ID,Name,Extra time\n007,Ann,100%', 'Row 2 has the extra time "100%"'],
])('refuses %j', (file, message) => {
  expect(() => read(file)).toThrow(message);
});
