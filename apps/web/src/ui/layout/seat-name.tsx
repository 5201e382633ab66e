import type { SeatLabel } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Badge } from './notice.js';

/** `bdi` keeps a right-to-left name from reordering the words around it. */
export function SeatName({ seat }: { seat: SeatLabel }): ReactNode {
  return (
    <>
      <bdi>{seat.name}</bdi> {seat.bot && !/\bbot\b/i.test(seat.name) && <Badge>Bot</Badge>}
    </>
  );
}
