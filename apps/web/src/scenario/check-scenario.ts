import { Refusal } from '@raildeal/input';
import { parseScenario, type Scenario } from '@raildeal/model';
import { capitalize } from '../ui/text/format.js';

/** A refusal, from the model or from the server. */
export interface Fault {
  message: string;
  field?: string;
}

/** A scenario as it stands in the editor, checked by the rules that the server applies. */
export function checkScenario(draft: Scenario): { scenario?: Scenario; fault?: Fault } {
  try {
    return { scenario: parseScenario(draft) };
  } catch (error) {
    if (error instanceof Refusal) return { fault: error };
    throw error;
  }
}

/** The fault's message where it is about `field`, without the dotted path that the field's label replaces. */
export function faultAt(fault: Fault | undefined, field: string): string | undefined {
  if (fault?.field !== field) return undefined;
  return capitalize(fault.message.replace(`${field} `, ''));
}
