import { BASE } from '../ui/browser/base.js';

export { BASE };

/** For a link that leaves this page: wouter's `Link` and `request` add the base themselves. */
export const ownAddress = (): string => location.origin + BASE;
