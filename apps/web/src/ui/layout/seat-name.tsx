import { t } from '@lingui/core/macro';
import type { SeatLabel } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Badge } from './notice.js';
import { builtInName } from '../language/from-server.js';

/** `bdi` keeps a right-to-left name from reordering the words around it. An alias stands for a hidden name. */
export function SeatName({ seat, aliased }: { seat: SeatLabel; aliased?: boolean }): ReactNode {
  return (
    <>
      <bdi>{seat.bot || aliased ? builtInName(seat.name) : seat.name}</bdi>{' '}
      {seat.bot && !/\bbot\b/i.test(seat.name) && <Badge>{t`Bot`}</Badge>}
    </>
  );
}
