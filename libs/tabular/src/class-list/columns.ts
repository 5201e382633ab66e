import { fold } from '../cells/plain-text.js';

/** Headings are compared without case, accents, spaces or punctuation. */
const keyOf = (heading: string): string => fold(heading).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
const anyOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`, 'u');

/** Best first: what a registrar issues and a student knows, before a platform's own key or a login. */
const ID_HEADINGS = [
  `(student|sis|sisuser|university|campus|banner|orgdefined)(id|idnumber|number|no|code) idnumber emplid sid
   (matric|matriculation|registration|reg|roll|enrol?lment)(number|no) matrikel(nummer|nr) numero(d|de)?etudiant
   numerodid(entification)? idnummer (numerode)?matricula numerodeid codigo(de)?(alumno|estudiante)
   (รหัส|เลข)(ประจำตัว)?(นักศึกษา|นิสิต|นักเรียน)? 学号 學號 学籍番号 학번`,
  'id userid',
  'username login(id)? sisloginid netid',
  'e?mail(address|adresse)? correo(electronico)? อีเมล',
].map(anyOf);

const HEADINGS = {
  full: anyOf(`(student|full|display|sortable)?s?name student nameofstudent nom(complet|etprenom) nombrecompleto nombre
    nombreyapellidos alumno estudiante ชื่อ(นาม)?สกุล ชื่อ(นักศึกษา|นิสิต) 姓名 氏名 이름 성명`),
  given: anyOf('(student)?(first|given|fore)names? first vorname prenom nombres? ชื่อ'),
  family: anyOf(
    '(student)?(last|family|sur)name last nachname familienname nom(defamille)? apellidos? (นาม)?สกุล',
  ),
  role: anyOf('roles? rolle rol บทบาท'),
  pair: anyOf('pair paar paire pareja คู่'),
  extraTime: anyOf('extratime'),
};

export interface Columns {
  id?: number;
  name: number[];
  role?: number;
  pair?: number;
  extraTime?: number;
}

const isIdHeading = (cell: string): boolean => ID_HEADINGS.some((words) => words.test(keyOf(cell)));

/** How many of a row's cells are known headings. */
export const headingsIn = (row: string[]): number =>
  row.filter((cell) => isIdHeading(cell) || Object.values(HEADINGS).some((words) => words.test(keyOf(cell))))
    .length;

const valuesIn = (rows: string[][], column: number): string[] =>
  rows.map((row) => row[column] ?? '').filter(Boolean);
const mostly = (values: string[], test: (value: string) => boolean): boolean =>
  2 * values.filter(test).length > values.length;

export const looksLikeId = (text: string): boolean => /^\S+$/.test(text) && /[\p{Nd}@]/u.test(text);
const looksLikeName = (text: string): boolean => /\p{L}/u.test(text) && !/[\p{Nd}@]/u.test(text);

/** Reads the headings where it knows them, and otherwise goes by what the columns hold. */
export function guessColumns(headings: string[], rows: string[][], width: number): Columns {
  const keys = headings.map(keyOf);
  const all = Array.from({ length: width }, (_, column) => column);
  const filled = all.filter((column) => 2 * valuesIn(rows, column).length >= rows.length);
  const headed = (words: RegExp, among = all): number[] =>
    among.filter((column) => words.test(keys[column] ?? ''));
  const varied = filled.filter((column) => 2 * new Set(valuesIn(rows, column)).size > rows.length);
  const isCounter = (column: number): boolean =>
    valuesIn(rows, column).every(
      (value, at) => parseInt(value, 10) === at + 1 && /^[1-9]\d*\.?$/.test(value),
    );
  const coded = [...varied, ...filled].filter((column) => mostly(valuesIn(rows, column), looksLikeId));
  const id = [
    ...ID_HEADINGS.flatMap((words) => headed(words, filled)),
    ...coded.filter((column) => varied.includes(column) && !isCounter(column)),
    ...coded,
  ].at(0);

  const [full, given, family] = [HEADINGS.full, HEADINGS.given, HEADINGS.family].map((words) =>
    headed(words, filled).find((column) => column !== id),
  );
  const worded = [...new Set([...varied, ...filled])].filter(
    (column) => column !== id && mostly(valuesIn(rows, column), looksLikeName),
  );
  const [role, pair, extraTime] = [HEADINGS.role, HEADINGS.pair, HEADINGS.extraTime].map((words) =>
    headed(words).at(0),
  );
  // In German lists, "Name" beside "Vorname" is the family name.
  const surname = family ?? (keys[given ?? -1] === 'vorname' ? full : undefined);
  const whole = full ?? given ?? family;
  if (given !== undefined && surname !== undefined)
    return { id, name: [given, surname], role, pair, extraTime };
  if (whole !== undefined) return { id, name: [whole], role, pair, extraTime };
  const isSplit =
    worded[1] === worded[0] + 1 && mostly(valuesIn(rows, worded[0]), (value) => !value.includes(' '));
  return { id, name: worded.slice(0, isSplit ? 2 : 1), role, pair, extraTime };
}
