import type { ReactNode } from 'react';
import { Notice } from '../../ui/layout/notice.js';
import './demand.css';

interface WhatWasReadProps {
  summary: string;
  choices?: string[];
  warnings?: string[];
  /** What can be done about the warnings. */
  children?: ReactNode;
}

export function WhatWasRead({ summary, choices = [], warnings = [], children }: WhatWasReadProps): ReactNode {
  return (
    <>
      <p role="status">
        Read <strong>{summary}</strong>.
      </p>
      {choices.length > 0 && (
        <ul className="reading-notes muted small">
          {choices.map((choice) => (
            <li key={choice}>{choice}</li>
          ))}
        </ul>
      )}
      {warnings.length > 0 && (
        <Notice tone="warn">
          <ul className="plain-list stack tight">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
          {children}
        </Notice>
      )}
    </>
  );
}
