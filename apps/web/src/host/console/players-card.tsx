import { GAME_LIMITS, type ConsoleView, type Token } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { ConfirmButton, Dialog } from '../../ui/layout/dialog.js';
import { Checkbox, TextField } from '../../ui/forms/field.js';
import { Badge, ErrorNotice, Waiting } from '../../ui/layout/notice.js';
import { PagedTable } from '../../ui/layout/paged-table.js';
import { QrCode } from '../../ui/layout/qr-code.js';
import { SeatName } from '../../ui/layout/seat-name.js';
import { publicOrigin } from '../../hosting/join-address.js';
import { matches, type Desk } from './desk.js';

type Player = ConsoleView['players'][number];

const PLAYERS_SHOWN = 10;

function PlayerDialog({
  desk,
  player,
  onClose,
}: {
  desk: Desk;
  player: Player;
  onClose: () => void;
}): ReactNode {
  const { view, path, token } = desk;
  const [name, setName] = useState(player.name);
  const [signOutOthers, setSignOutOthers] = useState(false);
  const [link, setLink] = useState<string>();
  const { run, error } = useAction();
  const playerId = player.id;

  async function recover(): Promise<void> {
    const seat = await request<Token>(`${path}/players/${playerId}/recovery`, {
      token,
      body: { signOutOthers },
    });
    setLink(`${publicOrigin(view.reach)}/recover#token=${seat.token}`);
  }

  return (
    <Dialog title={<bdi>{player.name}</bdi>} onClose={onClose}>
      <ErrorNotice error={error} />
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          run(() =>
            request(`${path}/commands`, { token, body: { type: 'rename', playerId, name } }).then(onClose),
          );
        }}
      >
        <TextField label="Name" required maxLength={GAME_LIMITS.nameLength} value={name} onChange={setName} />
        <Button type="submit">Rename</Button>
      </form>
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
        <>
          <Checkbox
            label="Sign their other devices out"
            checked={signOutOthers}
            onChange={setSignOutOthers}
          />
          <Button onClick={() => run(recover)}>Make a recovery link</Button>
        </>
      )}
      <h3>Take them out of the game</h3>
      <ConfirmButton
        label="Remove player"
        question="Remove this player?"
        confirm="Remove them"
        onConfirm={() => desk.command({ type: 'remove', playerId })}
      >
        They lose their seat, and a bot takes it over. This cannot be undone. Their past rounds stay in the
        debrief, unless you exclude them under Grades.
      </ConfirmButton>
    </Dialog>
  );
}

export function PlayersCard({ desk }: { desk: Desk }): ReactNode {
  const [search, setSearch] = useState('');
  const [chosenId, setChosenId] = useState<string>();
  const { status } = desk.view;
  const players = desk.view.players.filter(({ removed }) => !removed);
  const offline = players.filter(({ online }) => !online);
  const chosen = players.find(({ id }) => id === chosenId);
  const listed = [...offline, ...players.filter(({ online }) => online)].filter(({ name }) =>
    matches(name, search),
  );
  return (
    <section className="card stack tight">
      <h2>
        Players
        {players.length > 0 && `: ${players.length - offline.length} online, ${offline.length} offline`}
      </h2>
      {(players.length > PLAYERS_SHOWN || search) && (
        <TextField label="Find a player" type="search" value={search} onChange={setSearch} />
      )}
      {players.length === 0 ? (
        <Waiting>
          <p>Names appear here as students join.</p>
        </Waiting>
      ) : (
        <PagedTable
          label="Players"
          columns={['Name', 'Connection', 'Table', 'Seat']}
          textColumns={3}
          pageSize={PLAYERS_SHOWN}
          items={listed}
          keyOf={({ id }) => id}
          cellsOf={(player) => [
            <SeatName seat={player} />,
            <Badge tone={player.online ? 'good' : 'bad'}>{player.online ? 'Online' : 'Offline'}</Badge>,
            player.table ?? (status === 'playing' ? 'Next round' : '–'),
            <Button compact aria-label={`Manage ${player.name}`} onClick={() => setChosenId(player.id)}>
              Manage
            </Button>,
          ]}
        />
      )}
      {chosen && <PlayerDialog desk={desk} player={chosen} onClose={() => setChosenId(undefined)} />}
    </section>
  );
}
