import { copyName, type OpenStudy, type SavedStudy, type Study } from '@raildeal/protocol';
import { type ApiError, asApiError, randomId, request } from '../../api/request.js';
import { draftsOf, replaceDraft } from './drafts.js';

const QUIET_MILLISECONDS = 600;
const RETRY_MILLISECONDS = 2_000;
const TIMEOUT_MILLISECONDS = 60_000;

export interface SaveState {
  study: Study;
  unsaved: boolean;
  /** Why the last save failed. */
  error?: ApiError;
}

const savers = new Map<string, StudySaver>();

/** Saves one study as it is edited. It outlives its page, so that leaving the page loses nothing. */
export class StudySaver {
  state: SaveState;
  private readonly owner = randomId();
  private readonly listeners = new Set<() => void>();
  private readonly path: string;
  private readonly id: string;
  private base: number;
  /** A save that may have arrived. It must be sent again as it was, or a newer one would conflict with it. */
  private unanswered?: Study;
  private saving?: Promise<void>;
  private timer?: number;

  /** Takes up the edits that this tab, or one since closed, has not managed to save. */
  static of(opened: OpenStudy, token: string): StudySaver {
    const saver = savers.get(opened.id) ?? new StudySaver(opened, token);
    savers.set(opened.id, saver);
    saver.token = token;
    if (!saver.state.unsaved && saver.base < opened.revision) saver.reset(opened);
    if (!saver.state.unsaved) saver.recover();
    return saver;
  }

  private constructor(
    { id, revision, study }: OpenStudy,
    private token: string,
  ) {
    [this.id, this.path, this.base] = [id, `/studies/${id}`, revision];
    this.state = { study, unsaved: false };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit = (study: Study): void => {
    this.show({ ...this.state, study, unsaved: true });
    this.saveIn(QUIET_MILLISECONDS);
  };

  /** Resolves once the server has every edit, or rejects with the reason why it has not. */
  async flush(): Promise<void> {
    this.saving ??= this.save().finally(() => (this.saving = undefined));
    await this.saving;
    if (this.state.error) throw this.state.error;
  }

  /** Gives up this tab's edits for what the server has. */
  async reload(): Promise<void> {
    this.reset(await request<OpenStudy>(this.path, { token: this.token }));
  }

  async restore(revision: number): Promise<void> {
    await this.flush();
    await request(`${this.path}/restore`, { token: this.token, body: { base: this.base, revision } });
    await this.reload();
  }

  /** Moves this tab's edits to a new study. */
  async keepAsCopy(): Promise<SavedStudy> {
    const { study } = this.state;
    const copy = await request<SavedStudy>('/studies', {
      token: this.token,
      body: { ...study, name: copyName(study.name) },
    });
    this.reset({ revision: 0, study });
    return copy;
  }

  private recover(): void {
    const draft = draftsOf(this.id).at(0);
    if (!draft) return;
    this.base = draft.base;
    this.edit(draft.study);
    replaceDraft(this.id, draft.owner);
    this.keepDraft();
  }

  private reset({ revision, study }: Omit<OpenStudy, 'id'>): void {
    [this.base, this.unanswered] = [revision, undefined];
    this.show({ study, unsaved: false });
    this.keepDraft();
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.keepDraft();
      // The page shows the failure, from the state.
      this.flush().catch(() => undefined);
    }, milliseconds);
  }

  private async save(): Promise<void> {
    try {
      while (this.state.unsaved) {
        const study = (this.unanswered ??= this.state.study);
        const { revision } = await request<SavedStudy>(this.path, {
          method: 'PUT',
          token: this.token,
          body: { base: this.base, study },
          signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
        });
        [this.base, this.unanswered] = [revision, undefined];
        this.show({ study: this.state.study, unsaved: study !== this.state.study });
        this.keepDraft();
      }
    } catch (failure) {
      const error = asApiError(failure);
      if (error.retryable || error.code === 'throttled') this.saveIn(RETRY_MILLISECONDS);
      else this.unanswered = undefined;
      if (this.state.unsaved) this.show({ ...this.state, error });
    }
  }

  private keepDraft = (): void => {
    const { id, owner, base, state } = this;
    replaceDraft(id, owner, state.unsaved ? { owner, base, study: state.study } : undefined);
  };

  private warnOnLeaving = (event: Event): void => {
    this.keepDraft();
    event.preventDefault();
  };

  private show(state: SaveState): void {
    this.state = state;
    const listen = state.unsaved ? addEventListener : removeEventListener;
    listen('beforeunload', this.warnOnLeaving);
    // A phone may end a hidden page with no further event.
    listen('visibilitychange', this.keepDraft);
    listen('pagehide', this.keepDraft);
    for (const listener of this.listeners) listener();
  }
}
