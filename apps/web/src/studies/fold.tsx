import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useBench } from './bench.js';

interface FoldProps {
  title: string;
  /** What is inside, in a line. */
  about: string;
  /** An address that ends in this opens it. */
  name?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** The working behind an answer. Nothing in it is calculated until it is opened. */
export function Fold({ title, about, name, startsOpen = false, children }: FoldProps): ReactNode {
  const isNamed = useBench().view === name;
  const [open, setOpen] = useState(startsOpen || isNamed);
  const fold = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (!isNamed || !fold.current) return undefined;
    fold.current.open = true;
    // After the workbench has scrolled a new tab to its top.
    const frame = requestAnimationFrame(() => fold.current?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [isNamed]);
  return (
    <details
      ref={fold}
      className="card fold"
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <h2>{title}</h2>
        <span className="muted small">{about}</span>
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
