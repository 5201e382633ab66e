import { type AnyStudy, isNetworkStudy } from '@raildeal/protocol';
import { lazy, Suspense, type ReactNode } from 'react';
import { Loading } from '../ui/layout/notice.js';
import { Workbench } from './workbench.js';

const NetworkWorkbench = lazy(() => import('./network/network-workbench.js'));

export interface WorkbenchProps<Kind> {
  study: Kind;
  /** The workbench's address, to which a view's name is added. */
  home: string;
  view?: string;
  /** Missing under a read-only link. */
  hostKey?: string;
  onChange: (study: AnyStudy) => void;
}

/** The workbench for a study's kind. */
export function AnyWorkbench({ study, ...rest }: WorkbenchProps<AnyStudy>): ReactNode {
  if (!isNetworkStudy(study)) return <Workbench study={study} {...rest} />;
  return (
    <Suspense fallback={<Loading />}>
      <NetworkWorkbench study={study} {...rest} />
    </Suspense>
  );
}
