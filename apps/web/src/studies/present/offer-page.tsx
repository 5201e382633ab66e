import { useSyncExternalStore, type ReactNode } from 'react';
import { DeadEnd, Page } from '../../ui/layout/page.js';
import { CustomerSheet } from './customer-sheet.js';
import { offerIn } from './offer.js';
import { PrintButton } from './print-button.js';
import '../studies.css';
import '../quote/quote.css';

function onFragmentChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

/** What a customer's link opens. It asks the server for nothing. */
export default function OfferPage(): ReactNode {
  const offer = offerIn(useSyncExternalStore(onFragmentChange, () => location.hash.slice(1)));
  if (!offer) {
    return (
      <DeadEnd title="This link does not open an offer">
        It may have been cut short. Ask whoever sent it to send it again.
      </DeadEnd>
    );
  }
  return (
    <Page title="Rail freight offer">
      <div className="row spread no-print customer-sheet">
        <h1>Your offer</h1>
        <PrintButton />
      </div>
      <CustomerSheet offer={offer} />
    </Page>
  );
}
