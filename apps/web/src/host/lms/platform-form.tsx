import type { Platform, PlatformList, PlatformRequest } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../../api/request.js';
import { useAction } from '../../api/use-action.js';
import { useHost } from '../../hosting/host-context.js';
import { Button } from '../../ui/forms/button.js';
import { CopyField } from '../../ui/forms/copy-field.js';
import { TextField } from '../../ui/forms/field.js';
import { ErrorNotice, Notice } from '../../ui/layout/notice.js';

type Name = keyof PlatformRequest;

const FIELDS: Record<Name, { label: string; hint?: string; required?: false }> = {
  name: { label: 'Name', hint: 'As instructors know it, such as Moodle.' },
  issuer: { label: 'Platform ID (issuer)' },
  clientId: { label: 'Client ID' },
  deploymentIds: { label: 'Deployment IDs', hint: 'With spaces or commas between them.' },
  keysUrl: { label: 'The LMS’s public keyset URL' },
  tokenUrl: { label: 'Access token URL' },
  authUrl: { label: 'Authentication request URL' },
  otherOrigins: {
    label: 'Other addresses',
    hint: 'Only if its pages or services are on another host.',
    required: false,
  },
  tokenAudience: { label: 'Token audience', hint: 'Only if the LMS names one.', required: false },
};
const NAMES = Object.keys(FIELDS) as Name[];

const listOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

interface PlatformFormProps {
  tool: PlatformList['tool'];
  /** The one to change, if not a new one. */
  platform?: Platform;
  onSaved: () => void;
}

export function PlatformForm({ tool, platform, onSaved }: PlatformFormProps): ReactNode {
  const { token } = useHost();
  const [texts, setTexts] = useState(() =>
    Object.fromEntries(NAMES.map((name) => [name, [platform?.[name] ?? []].flat().join(' ')])),
  );
  const { run, busy, error } = useAction();
  const faulty = NAMES.find((name) => name === error?.field?.split(/\W/)[0]);

  async function save(): Promise<void> {
    const body = {
      ...texts,
      deploymentIds: listOf(texts.deploymentIds),
      otherOrigins: listOf(texts.otherOrigins),
      tokenAudience: texts.tokenAudience.trim() || undefined,
    };
    const path = platform ? `/lti/platforms/${platform.id}` : '/lti/platforms';
    await request(path, { method: platform ? 'PUT' : 'POST', token, body });
    onSaved();
  }

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        run(save);
      }}
    >
      {!tool.launchUrl.startsWith('https:') && (
        <Notice tone="warn">
          An LMS needs this server at an https address. Start it with --public-url first.
        </Notice>
      )}
      <h3>1. In the LMS, add an LTI 1.3 tool</h3>
      <p className="muted small">Turn on deep linking, the roster, grades and the sharing of names.</p>
      <CopyField label="Tool, redirection and deep linking URL" value={tool.launchUrl} />
      <CopyField label="Login URL" value={tool.loginUrl} />
      <CopyField label="Public keyset URL" value={tool.keysUrl} />
      <h3>2. Copy here what the LMS then shows</h3>
      <div className="columns">
        {NAMES.map((name) => (
          <TextField
            key={name}
            required
            {...FIELDS[name]}
            spellCheck={false}
            value={texts[name]}
            error={name === faulty ? error!.message.replace(error!.field!, 'This') : undefined}
            onChange={(text) => setTexts({ ...texts, [name]: text })}
          />
        ))}
      </div>
      {!faulty && <ErrorNotice error={error} />}
      <Button type="submit" variant="primary" busy={busy}>
        {platform ? 'Save' : 'Connect'}
      </Button>
    </form>
  );
}
