/** The path that the server is published under, such as `/raildeal`, or nothing. It writes this into the page. */
const published =
  globalThis.document?.querySelector('meta[name="raildeal-path"]')?.getAttribute('content')?.slice(0, -1) ??
  '';

/** What every address of ours begins with. Opened on the server's own port, the pages have no path. */
export const BASE = published && `${location.pathname}/`.startsWith(`${published}/`) ? published : '';
