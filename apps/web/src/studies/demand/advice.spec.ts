import { previewHistory } from '@raildeal/tabular';
import { inPageWords, withoutAdvice } from './advice.js';

test.each([
  ['Shift,Litres\n2,500\n1,730\n2,610', 'You can choose another column under “Read it differently”.'],
  ['Diesel,Petrol\n20,500\n11,730\n27,610', 'could hold the volumes.'],
  ['Date,Tonnes\n2024-01-01,475.387', 'choose the decimal comma under “Read it differently”.'],
  ['Litres\n"1,234"\n2.5\n"3,5"', 'thousands separator.'],
  ['Date,Litres\n01/02/2024,5\n02/02/2024,9', 'month first, choose that under “Read it differently”.'],
  ['Menge für Köln\n5\n9\n4', 'choose another encoding under “Read it differently”.'],
  ['Date,Litres\n2024-01-01,5\n2024-01-01,9', 'Adding up would join 5 and 9'],
  ['Date,Litres\n2024-01-01,5\n2024-01-03,9', 'The fee is paid on every contract day'],
  ['Month,Litres\n2024-01,5\n2024-02,9', 'Each row is a month'],
  ['Litres\n5\n9\n4\n9999\n7', 'strike it out below'],
])('the advice on %j names no option of the API', (text, expected) => {
  const { question, warnings } = previewHistory(Buffer.from(text, 'latin1'));
  const messages = question ? [question.message] : warnings;
  expect(messages.map(inPageWords).join(' ')).toContain(expected);
  expect([...messages.map(inPageWords), ...messages.map(withoutAdvice)].join(' ')).not.toMatch(/\bset /i);
});

test('a quoted cell stays as it was written', () => {
  const warning = 'Left out, as text: row 4 ("set encoding.").';
  expect(inPageWords(warning)).toBe(warning);
});
