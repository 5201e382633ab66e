import { GAME_LIMITS, type HostCommand, type Student, type Token } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { publicOrigin } from '../../hosting/join-address.js';
import { summaryOf } from '../../setup/fault-summary.js';
import { Button } from '../../ui/forms/button.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { Checkbox, TextField } from '../../ui/forms/field.js';
import { ConfirmButton, Dialog } from '../../ui/layout/dialog.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { QrCode } from '../../ui/layout/qr-code.js';
import type { Desk } from './desk.js';
import { ExtraTime, OwnDeadline, Seating, type StudentProps } from './student-terms.js';

function Recovery({ desk: { view, path, token, run }, student }: StudentProps): ReactNode {
  const [signOutOthers, setSignOutOthers] = useState(false);
  const [link, setLink] = useState<string>();
  async function recover(): Promise<void> {
    const seat = await request<Token>(`${path}/players/${student.id}/recovery`, {
      token,
      body: { signOutOthers },
    });
    setLink(`${publicOrigin(view.reach)}/recover#token=${seat.token}`);
  }
  return (
    <>
      <h3>Move the seat to another device</h3>
      {link ? (
        <>
          <div className="small-qr">
            <QrCode text={link} label="QR code that recovers this seat" />
          </div>
          <CopyField
            label="Link to recover the seat"
            value={link}
            hint="Show it to this student only: whoever opens it plays as them."
          />
        </>
      ) : (
        <div className="row spread">
          <Checkbox
            label="Sign their other devices out"
            checked={signOutOthers}
            onChange={setSignOutOthers}
          />
          <Button onClick={() => run(recover)}>Make a recovery link</Button>
        </div>
      )}
    </>
  );
}

function WaysOut({
  desk,
  student,
  joined,
  onDone,
}: StudentProps & { joined: boolean; onDone: () => void }): ReactNode {
  const { path, token, send, run } = desk;
  const playerId = student.id;
  const closeAfter = (body: HostCommand): void => run(() => send(body).then(onDone));
  return (
    <div className="row">
      {student.removed ? (
        <Button variant="primary" onClick={() => closeAfter({ type: 'readmit', playerId })}>
          Readmit
        </Button>
      ) : (
        <ConfirmButton
          label="Remove player"
          question="Remove this player?"
          confirm="Remove them"
          onConfirm={() => closeAfter({ type: 'remove', playerId })}
        >
          {joined
            ? 'They lose their seat, and a bot takes it over. Their past rounds stay in the debrief, unless you exclude them under Grades.'
            : 'They will not be able to join.'}{' '}
          You can readmit them later.
        </ConfirmButton>
      )}
      {joined && student.studentId !== undefined && (
        <ConfirmButton
          label="Release the seat"
          question="Did somebody else take this seat?"
          confirm="Release it"
          onConfirm={() => closeAfter({ type: 'release', playerId })}
        >
          Whoever took it is signed out, and is neither ranked nor graded. The student can then join, and
          starts afresh.
        </ConfirmButton>
      )}
      {desk.own && (
        <ConfirmButton
          label="Erase"
          question="Erase this student?"
          confirm="Erase them for good"
          onConfirm={() =>
            run(() => request(`${path}/players/${playerId}`, { method: 'DELETE', token }).then(onDone))
          }
        >
          Their name, ID, grade and the messages at their tables are erased from this session. Their moves
          stay under a number, since partners’ results rest on them. This cannot be undone.
        </ConfirmButton>
      )}
    </div>
  );
}

/** All that a host can do for one student, who may be absent or removed. */
export function StudentDialog({
  desk: outer,
  student,
  onClose,
}: {
  desk: Desk;
  student: Student;
  onClose: () => void;
}): ReactNode {
  const { view, send } = outer;
  const [name, setName] = useState(student.name);
  const { run, error } = useAction();
  const desk: Desk = { ...outer, run, command: (body) => run(() => send(body)) };
  const joined = view.players.some(({ id }) => id === student.id);
  return (
    <Dialog title={<bdi>{student.name}</bdi>} onClose={onClose}>
      <ErrorNotice error={error && { message: summaryOf(error) }} />
      {student.studentId !== undefined && (
        <p className="muted">
          ID {student.studentId}
          {!joined && ' · has not joined'}
        </p>
      )}
      {!student.removed && (
        <>
          <form
            className="inline-form"
            onSubmit={(event) => {
              event.preventDefault();
              run(() => send({ type: 'rename', playerId: student.id, name }).then(onClose));
            }}
          >
            <TextField
              label="Name"
              required
              maxLength={GAME_LIMITS.nameLength}
              value={name}
              onChange={setName}
            />
            <Button type="submit">Rename</Button>
          </form>
          <OwnDeadline {...{ desk, student }} />
          <ExtraTime {...{ desk, student }} />
          <Seating {...{ desk, student }} />
          {joined && <Recovery {...{ desk, student }} />}
          <h3>Take them out of the game</h3>
        </>
      )}
      <WaysOut {...{ desk, student, joined }} onDone={onClose} />
    </Dialog>
  );
}
