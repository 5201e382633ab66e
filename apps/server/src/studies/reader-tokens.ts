import { Injectable } from '@nestjs/common';
import { AccessService } from '../access/access.service.js';
import type { Caller } from '../access/caller.js';
import { StudyLinksRepository } from './study-links.repository.js';

/** Holds a read-only link to one study. */
export interface ReaderCaller extends Caller {
  kind: 'reader';
  studyId: string;
}

/** Tells `access` how to know a study's links. */
@Injectable()
export class ReaderTokens {
  constructor(access: AccessService, links: StudyLinksRepository) {
    access.recognise('reader', {
      needed: "a study's read-only link",
      holder: async (studyId, tokenHash): Promise<ReaderCaller | undefined> =>
        (await links.opens(studyId, tokenHash)) ? { kind: 'reader', tokenHash, studyId } : undefined,
    });
  }
}
