const CHOICES = 'under “Read it differently”';

/** Each ends its message, so that a heading or cell quoted earlier stays as it was written. */
const REWORDINGS: [RegExp, string][] = [
  [/Set (sheet|column) to read another\.$/, `Choose another $1 ${CHOICES}.`],
  [/(?<=\. )Set (sheet|column|decimal) to ".*\.$/s, 'Which is it?'],
  [/set decimal to "(point|comma)"\.$/, `choose the decimal $1 ${CHOICES}.`],
  [/set dateOrder to "\w+"\.$/, `choose that ${CHOICES}.`],
  [/set encoding\.$/, `choose another encoding ${CHOICES}.`],
  [/set sumByDate to add them up\.$/, 'tick “Add up the rows of each date” if they are parts of one day.'],
  [/set sumByDate to add up the rows of each date\.$/, 'add up the rows of each date in the file.'],
];

/** The reader's advice names the API's options. This names the page's controls instead. */
export function inPageWords(message: string): string {
  const rewording = REWORDINGS.find(([advice]) => advice.test(message));
  return rewording ? message.replace(...rewording) : message;
}
