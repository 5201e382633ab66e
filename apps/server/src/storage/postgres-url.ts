import { Refusal } from '@raildeal/input';

const CREDENTIALS = /^(postgres(?:ql)?:\/\/[^:/@]*:)(.*)(@[^@]*)$/s;
const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

function isWellFormed(url: URL | null): url is URL {
  // A slash or # inside a password ends the host early, and leaves the real one further on.
  if (!url || `${url.pathname}${url.hash}`.includes('@')) return false;
  try {
    [url.username, url.password, url.pathname].forEach(decodeURIComponent);
    return true;
  } catch {
    return false;
  }
}

/** A password that cannot be percent-encoded text is taken as it was typed. Refusals never quote the URL. */
export function readDatabaseUrl(text: string): URL {
  if (!/^postgres(ql)?:\/\//.test(text)) {
    throw new Refusal('invalid', 'DATABASE_URL must begin with postgres://. Leave it unset to use SQLite.');
  }
  const encoded = text.replace(
    CREDENTIALS,
    (_, before: string, password: string, after: string) => before + encodeURIComponent(password) + after,
  );
  // With a socket in `?host=`, the host may be left out, which URL does not allow after a user.
  const url = [text, encoded].map((form) => URL.parse(form.replace('@/', '@localhost/'))).find(isWellFormed);
  if (url) return url;
  throw new Refusal(
    'invalid',
    'DATABASE_URL must look like postgres://user:password@host:5432/database. The password may go in PGPASSWORD instead.',
  );
}

/** The connection strings to try in turn, so that `sslmode` means what it does to psql. */
export function connectionStringsFor(url: URL, defaultMode = process.env.PGSSLMODE): string[] {
  const asked = url.searchParams.get('sslmode') ?? defaultMode;
  if (!asked) return [url.href];
  // `no-verify` is the pg package's own name for psql's `require`.
  const mode = asked === 'no-verify' ? 'require' : asked;
  if (!SSL_MODES.includes(mode))
    throw new Refusal('invalid', `sslmode must be one of ${SSL_MODES.join(', ')}.`);
  const tries = { allow: ['disable', 'prefer'], prefer: ['prefer', 'disable'] }[mode] ?? [mode];
  return tries.map((sslmode) => {
    const attempt = new URL(url);
    attempt.searchParams.set('sslmode', sslmode);
    attempt.searchParams.set('uselibpqcompat', 'true');
    return attempt.href;
  });
}
