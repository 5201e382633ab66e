import { faultsOf } from '../../scripts/catalogue-faults.js';

const message =
  '<0>{name}</0> has {n, plural, one {# {car, select, bogie {bogie} other {wagon}}} other {# more}}';
const check = (translation, more = {}) =>
  faultsOf({ id: { message } }, { id: { translation, ...more } }).join();

test('a translation may drop the choices that its language does not need', () => {
  expect(check('<0>{name}</0> มี {n} ตู้')).toBe('');
});

test.each([
  ['', 'has no translation'],
  ['<0>{name}</0> tiene vagones', 'leaves out {n}'],
  ['<0>{name}</0> tiene {n} {vagones}', 'has an unknown {vagones}'],
  ['{name} tiene {n}', 'has other tags'],
  ['<0>{name}</0> tiene {n', 'do not parse'],
])('"%s" is refused', (translation, fault) => {
  expect(check(translation)).toContain(fault);
});

test('a stale catalogue is refused', () => {
  expect(faultsOf({}, { id: { message: 'Old', translation: 'Viejo' } })).toEqual([
    '"Old" is no longer used.',
  ]);
  expect(faultsOf({ id: { message: 'New' } }, {})).toEqual(['"New" has no translation.']);
  expect(check('<0>{name}</0> {n}', { origin: [['moved.tsx']] })).toContain('other files');
});
