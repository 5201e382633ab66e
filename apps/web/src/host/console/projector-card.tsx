import { type Display, LANGUAGES, type Token } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { BASE } from '../../api/base.js';
import { request } from '../../api/request.js';
import { deckOf, isAt, runOf, SLIDE_NOTES, titleOf } from '../../debrief/deck.js';
import { Button } from '../../ui/forms/button.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { ConfirmButton, Dialog } from '../../ui/layout/dialog.js';
import { Checkbox, SelectField } from '../../ui/forms/field.js';
import { publicOrigin } from '../../hosting/join-address.js';
import type { Desk } from './desk.js';

export function ProjectorCard({ desk: { view, path, token, command, run } }: { desk: Desk }): ReactNode {
  const [link, setLink] = useState<string>();
  const { main, more } = deckOf(view);
  const all = [...main, ...more];
  const { places: deck, index } = runOf(view);
  const { slide } = deck[index];
  const show = (display: Partial<Display>): void => command({ type: 'display', display });
  const makeLink = (): void =>
    run(async () =>
      setLink(
        `/projector#token=${(await request<Token>(`${path}/projector`, { method: 'POST', token })).token}`,
      ),
    );
  return (
    <section className="card stack tight">
      <div className="row spread">
        <h2>Projector</h2>
        <Button compact onClick={makeLink}>
          Open projector
        </Button>
      </div>
      <SelectField
        label="Slide on show"
        value={String(all.findIndex((place) => isAt(place, deck[index])))}
        options={Object.fromEntries(
          all.map((place, at) => [
            at,
            at < main.length ? titleOf(place, view) : `More: ${titleOf(place, view)}`,
          ]),
        )}
        onChange={(at) => show(all[Number(at)])}
      />
      <p className="slide-note">
        {slide === 'lobby' && view.status === 'finished'
          ? 'Play is over. Press Next slide to begin the debrief.'
          : SLIDE_NOTES[slide]}
      </p>
      <div className="row">
        <Button compact busy={index === 0} onClick={() => show(deck[index - 1])}>
          Previous slide
        </Button>
        <Button compact busy={index === deck.length - 1} onClick={() => show(deck[index + 1])}>
          Next slide
        </Button>
      </div>
      <SelectField
        label="Projector’s language"
        hint="Students choose their own. The translations are model-made and unreviewed."
        value={view.display.language ?? 'browser'}
        options={{ browser: 'As its browser', ...LANGUAGES }}
        onChange={(language) => show({ language: language === 'browser' ? null : language })}
      />
      <Checkbox
        label="Reveal the theory"
        hint="On the projector, and to students who have finished."
        checked={view.revealed}
        disabled={view.revealed && !view.display.revealTheory}
        onChange={(revealTheory) => show({ revealTheory })}
      />
      <div className="row spread">
        <Checkbox
          label="Hide names"
          checked={view.display.hideNames}
          onChange={(hideNames) => show({ hideNames })}
        />
        {view.projectorLinks > 0 && (
          <ConfirmButton
            compact
            label="Revoke links"
            question="Revoke every projector link?"
            confirm="Revoke them"
            onConfirm={() => run(() => request(`${path}/projector`, { method: 'DELETE', token }))}
          >
            Open projector pages stop showing this session. You can make a new link at any time.
          </ConfirmButton>
        )}
      </div>
      {link && (
        <Dialog title="Projector link" onClose={() => setLink(undefined)}>
          <a className="button primary" href={BASE + link} target="_blank" rel="noreferrer">
            Open in a new tab
          </a>
          <CopyField
            label="Or open it on another computer"
            value={publicOrigin(view.reach) + link}
            hint="It can watch this session, and change nothing. Arrow keys turn the slides on that screen alone."
          />
        </Dialog>
      )}
    </section>
  );
}
