import { type AnyStudy, anyStudySchema } from '@raildeal/protocol';
import { recall, remember } from '../../api/storage.js';

/** Edits that the server has yet to acknowledge, kept in the browser. Each tab is an `owner`, and has its own. */
export interface Draft {
  owner: string;
  base: number;
  study: AnyStudy;
}

export function draftsOf(id: string): Draft[] {
  return (recall<Draft[]>(`study-drafts.${id}`) ?? []).filter(
    ({ study }) => anyStudySchema.safeParse(study).success,
  );
}

/** Puts `draft`, or nothing, in the place of the owner's. */
export function replaceDraft(id: string, owner: string, draft?: Draft): void {
  const others = (recall<Draft[]>(`study-drafts.${id}`) ?? []).filter((each) => each.owner !== owner);
  remember(`study-drafts.${id}`, draft ? [...others, draft] : others);
}
