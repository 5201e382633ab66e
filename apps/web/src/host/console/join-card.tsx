import type { ReactNode } from 'react';
import { CopyField } from '../../ui/forms/copy-field.js';
import { Checkbox } from '../../ui/forms/field.js';
import { QrCode } from '../../ui/layout/qr-code.js';
import { joinLink, publicOrigin } from '../../hosting/join-address.js';
import type { Desk } from './desk.js';

export function JoinCard({ desk: { view, command } }: { desk: Desk }): ReactNode {
  const link = joinLink(view.reach, view.code);
  const others = view.reach.addresses.filter((address) => address !== publicOrigin(view.reach));
  const lock = (
    <Checkbox
      label="Lock joining"
      checked={view.locked}
      onChange={(locked) => command({ type: 'lock', locked })}
    />
  );
  if (view.entry === 'lms') {
    return (
      <section className="card stack tight">
        <h2>Let students in</h2>
        <p>They open this from their course page, and arrive under their own names.</p>
        {lock}
      </section>
    );
  }
  return (
    <section className="card join-card">
      <QrCode text={link} label="QR code that opens the page for joining" />
      <div className="stack tight">
        <h2>Let students in</h2>
        <p>
          They scan this, or go to <strong>{publicOrigin(view.reach)}</strong> and type{' '}
          <strong>{view.code}</strong>.{view.entry === 'studentId' && ' Then each types their student ID.'}
        </p>
        <CopyField
          label="Link for joining"
          value={link}
          hint={others.length > 0 ? `If phones cannot open it, try ${others.join(' or ')}.` : undefined}
        />
        {lock}
      </div>
    </section>
  );
}
