import { useContext, useMemo, type ReactNode } from 'react';
import { Link } from 'wouter';
import { ownAddress } from '../../api/base.js';
import { HostContext } from '../../hosting/host-context.js';
import { isOnLoopback, publicOrigin } from '../../hosting/join-address.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { Notice } from '../../ui/layout/notice.js';
import { useBench } from '../bench.js';
import { NameField } from '../checked-fields.js';
import { QuoteButton } from '../try-button.js';
import { isSameContract, pricesOf } from '../words.js';
import { CustomerSheet } from './customer-sheet.js';
import { offerOf, offerPath } from './offer.js';
import { PrintButton } from './print-button.js';
import { Summary } from './summary.js';

function ForCustomer(): ReactNode {
  const { study, market, today, edit } = useBench();
  const offer = useMemo(() => offerOf(study, market, today), [study, market, today]);
  // There is no host under a read-only link.
  const reach = useContext(HostContext)?.info.reach;
  const isPrivate = isOnLoopback() && !reach?.addresses.length;
  return (
    <>
      <div className="halves no-print customer-sheet">
        <NameField
          label="Customer’s name"
          value={study.customer ?? ''}
          onChange={(customer) => edit({ customer })}
        />
        <CopyField
          label="Link for the customer"
          value={(reach ? publicOrigin(reach) : ownAddress()) + offerPath(offer)}
          hint={`It holds this sheet as it is now, and nothing else.${isPrivate ? ' Only this computer can reach the server, so send a PDF instead.' : ''}`}
        />
      </div>
      <CustomerSheet offer={offer} />
    </>
  );
}

/** Both sheets show the contract on the table, which may have been left somewhere else. */
function NotTheQuote(): ReactNode {
  const { study, quote, quoted } = useBench();
  if (quote.status !== 'done' || !quoted || isSameContract(quoted, study.contract)) return null;
  return (
    <div className="no-print customer-sheet">
      <Notice tone="warn">
        This shows the contract on the table. The quote is {pricesOf(quoted)}.{' '}
        <QuoteButton quiet>Show the quote</QuoteButton>
      </Notice>
    </div>
  );
}

export function PresentView(): ReactNode {
  const { view, home } = useBench();
  const isForCustomer = view === 'customer';
  return (
    <div className="stack">
      <div className="row spread no-print customer-sheet">
        <nav className="row audiences" aria-label="Sheet">
          <Link
            href={`${home}/summary`}
            className="button compact"
            aria-current={isForCustomer ? undefined : 'page'}
          >
            For us
          </Link>
          <Link
            href={`${home}/customer`}
            className="button compact"
            aria-current={isForCustomer ? 'page' : undefined}
          >
            For the customer
          </Link>
        </nav>
        <PrintButton />
      </div>
      <NotTheQuote />
      {isForCustomer ? <ForCustomer /> : <Summary />}
    </div>
  );
}
