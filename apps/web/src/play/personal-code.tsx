import { Trans } from '@lingui/react/macro';
import type { SeatCodes } from '@raildeal/protocol';
import { createContext, use, type ReactNode } from 'react';
import './personal-code.css';

export const SeatCodesContext = createContext<SeatCodes | undefined>(undefined);

/** Before play there is room to note the code down. During play it waits at the foot of the page. */
export function PersonalCode({ upFront }: { upFront: boolean }): ReactNode {
  const { code, seatCode } = use(SeatCodesContext) ?? {};
  if (!seatCode) return null;
  return (
    <p className={upFront ? 'personal-code up-front' : 'personal-code'}>
      <span>
        <Trans>
          Your personal code <strong translate="no">{seatCode.replace(/^(.{4})/, '$1-')}</strong>
        </Trans>
      </span>
      <span className="muted small">
        <Trans>
          Note it down, and keep it to yourself. With session code <b translate="no">{code}</b>, it reopens
          your seat on any device.
        </Trans>
      </span>
    </p>
  );
}
