import type { HostInfo } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { useSecret } from '../api/use-secret.js';
import { Button } from '../ui/forms/button.js';
import { TextField } from '../ui/forms/field.js';
import { Loading } from '../ui/layout/notice.js';
import { Page } from '../ui/layout/page.js';
import { HostContext } from './host-context.js';

function SignIn({ error, onKey }: { error?: string; onKey: (key: string) => void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <Page title="Host sign-in" className="narrow">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          onKey(text.trim().replace(/^.*#key=/, ''));
        }}
      >
        <h1>Host sign-in</h1>
        <p>
          Sign in with the link that the server prints when it starts, or the one that its owner sent you.
          Open that link, or paste it here.
        </p>
        <TextField
          label="Host key or sign-in link"
          type="password"
          autoComplete="current-password"
          required
          pattern="[ -~]+"
          value={text}
          error={error}
          onChange={setText}
        />
        <Button type="submit" variant="primary">
          Sign in
        </Button>
      </form>
    </Page>
  );
}

/** Shows its children, who may call `useHost`, once the host key has been checked. */
export function HostGate({ children }: { children: ReactNode }): ReactNode {
  const [key, setKey] = useSecret('key', 'host-key');
  // A visit from a course's platform lasts for one tab, and leaves the key that this browser holds alone.
  const [visit, setVisit] = useSecret('lms', 'lms-key', 'sessionStorage');
  const [token, setToken] = visit ? [visit, setVisit] : [key, setKey];
  const { data: info, error, reload } = useResource<HostInfo>(token ? '/host' : null, { token });
  const refused = error?.code === 'unauthorized' || error?.code === 'forbidden';
  if (visit && refused) {
    return (
      <SignIn
        error="Your sign-in has ended. Open Raildeal from your course page again."
        onKey={(next) => (setVisit(undefined), setKey(next))}
      />
    );
  }
  if (!token || refused || (error && !info && error.code !== 'unreachable')) {
    return (
      <SignIn error={refused ? 'That is not this server’s host key.' : error?.message} onKey={setToken} />
    );
  }
  if (!info)
    return (
      <Page title="Host">
        <Loading error={error} />
      </Page>
    );
  return <HostContext value={{ token, info, reloadInfo: reload, setToken }}>{children}</HostContext>;
}
