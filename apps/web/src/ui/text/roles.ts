import { t } from '@lingui/core/macro';
import type { Role } from '@raildeal/protocol';

/** A side's name, to stand alone. A sentence about a side is written out for each. */
export const roleName = (role: Role): string => (role === 'railroad' ? t`railroad` : t`shipper`);
