import { type CompiledMessage, compileMessageOrThrow } from '@lingui/message-utils/compileMessage';

type Messages = Record<
  string,
  { message?: string; translation?: string; obsolete?: boolean; origin?: [string, number?][] }
>;

/** The values that a message shows, and those that only choose among its wordings. */
function valuesOf(
  tokens: CompiledMessage,
  shown = new Set<string>(),
  choosing = new Set<string>(),
  count?: string,
) {
  for (const token of tokens) {
    if (token === '#' && count) shown.add(count);
    if (typeof token === 'string') continue;
    const [name, type, wordings] = token;
    const chooses = type === 'select' || type === 'plural';
    (chooses ? choosing : shown).add(name);
    if (!chooses) continue;
    for (const wording of Object.values(wordings as object).filter(Array.isArray))
      valuesOf(wording, shown, choosing, type === 'plural' ? name : count);
  }
  return { shown, choosing };
}

const tagsOf = (text: string) => (text.match(/<\/?\d+\/?>/g) ?? []).sort().join('');
const filesOf = ({ origin = [] }: Messages[string]) =>
  [...new Set(origin.map(([file]) => file))].sort().join();

/** A translation shows every value that the English does. It may drop a choice that its language does not need. */
function mismatch(english: string, translation: string): string | undefined {
  const [ours, theirs] = [english, translation].map((text) => valuesOf(compileMessageOrThrow(text)));
  const lost = [...ours.shown].find((name) => !theirs.shown.has(name));
  if (lost) return `leaves out {${lost}}`;
  const unknown = [...theirs.shown, ...theirs.choosing].find(
    (name) => !ours.shown.has(name) && !ours.choosing.has(name),
  );
  if (unknown) return `has an unknown {${unknown}}`;
  return tagsOf(english) === tagsOf(translation) ? undefined : 'has other tags than the English';
}

function faultOf(id: string, used?: Messages[string], held?: Messages[string]): string | undefined {
  if (!used) return 'is no longer used';
  if (!held?.translation || held.obsolete) return 'has no translation';
  // The build decides by these files which messages a student's first load needs.
  if (filesOf(used) !== filesOf(held)) return 'is now used in other files';
  try {
    return mismatch(used.message ?? id, held.translation);
  } catch {
    return 'has a translation whose braces do not parse';
  }
}

/** What is wrong with the messages that a catalogue holds, given those that the pages use. */
export function faultsOf(used: Messages, held: Messages): string[] {
  return Object.entries({ ...held, ...used }).flatMap(([id, { message = id }]) => {
    const fault = faultOf(id, used[id], held[id]);
    return fault ? [`"${message}" ${fault}.`] : [];
  });
}
