import { type AnyStudy, copyName, type OpenStudy, type SavedStudy } from '@raildeal/protocol';
import { type ApiError, asApiError, randomId, request } from '../../api/request.js';
import { draftsOf, replaceDraft } from './drafts.js';

const QUIET_MILLISECONDS = 600;
const RETRY_MILLISECONDS = 2_000;
const TIMEOUT_MILLISECONDS = 60_000;

export interface SaveState {
  study: AnyStudy;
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
  private unanswered?: AnyStudy;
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

  /** For a study that has been deleted. */
  static forget(id: string): void {
    savers.get(id)?.close();
    for (const { owner } of draftsOf(id)) replaceDraft(id, owner);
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

  edit = (study: AnyStudy): void => {
    this.show({ ...this.state, study, unsaved: true });
    this.saveIn(QUIET_MILLISECONDS);
  };

  /** Resolves once the server has every edit, or rejects with the reason why it has not. */
  async flush(): Promise<void> {
    while (this.state.unsaved) {
      await this.saveOnce();
      if (this.state.error) throw this.state.error;
    }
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
    const name = copyName(study.name);
    const copy = await request<SavedStudy>('/studies', { token: this.token, body: { ...study, name } });
    const latest = this.state.study;
    if (latest !== study) StudySaver.of({ ...copy, study }, this.token).edit({ ...latest, name });
    this.close();
    return copy;
  }

  private close(): void {
    this.reset({ revision: this.base, study: this.state.study });
    savers.delete(this.id);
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
      if (this.state.unsaved) void this.saveOnce();
    }, milliseconds);
  }

  private saveOnce(): Promise<void> {
    return (this.saving ??= this.send().finally(() => (this.saving = undefined)));
  }

  private async send(): Promise<void> {
    const study = (this.unanswered ??= this.state.study);
    try {
      const { revision } = await request<SavedStudy>(this.path, {
        method: 'PUT',
        token: this.token,
        body: { base: this.base, study },
        signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
      });
      [this.base, this.unanswered] = [revision, undefined];
      this.show({ study: this.state.study, unsaved: study !== this.state.study });
      this.keepDraft();
      if (this.state.unsaved) this.saveIn(QUIET_MILLISECONDS);
    } catch (failure) {
      if (!this.state.unsaved) return;
      const error = asApiError(failure);
      const mayPass = error.retryable || error.code === 'throttled';
      if (!mayPass) this.unanswered = undefined;
      if (mayPass || study !== this.state.study) this.saveIn(RETRY_MILLISECONDS);
      this.show({ ...this.state, error });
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
