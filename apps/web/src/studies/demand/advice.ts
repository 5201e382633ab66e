const CHOICES = 'under “Read it differently”';

/** The sentence that ends a message with the option to set. A cell quoted earlier stays as it was written. */
const ADVICE =
  /(?<=\.) (?:Set (?:sheet|column|decimal|dateOrder|period|periodValue|where|duplicates|cumulative|sumByDate|missing|spread|from|exclude) to .*|If (?:it means|they are|its words) [^"]*, set \w+(?: to "\w+")?)\.$/s;

const REWORDINGS: [RegExp, string][] = [
  [/Set (sheet|column) to read another\.$/, `You can choose another $1 ${CHOICES}.`],
  [/set decimal to "(point|comma)"\.$/, `choose the decimal $1 ${CHOICES}.`],
  [/set dateOrder to "\w+"\.$/, `choose that ${CHOICES}.`],
  [/set encoding\.$/, `choose another encoding ${CHOICES}.`],
  [/Set exclude to strike out a row that is wrong\.$/, 'You can strike it out below.'],
  [/set sumByDate to add up the rows of each date\.$/, 'add up the rows of each date in the file.'],
];

/** The finding alone: for a question, whose buttons are the advice, and for a study, which no longer has the file. */
export const withoutAdvice = (message: string): string => message.replace(ADVICE, '');

/** The reader's advice names the API's options. This names the page's controls instead. */
export function inPageWords(message: string): string {
  const rewording = REWORDINGS.find(([advice]) => advice.test(message));
  return rewording ? message.replace(...rewording) : withoutAdvice(message);
}
