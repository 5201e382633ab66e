import type { ReactNode } from 'react';

const MOST_STATIONS = 20;

/** The rounds as stations on a line. The words beside it say the same. */
export function RouteLine({ round, rounds }: { round: number; rounds: number }): ReactNode {
  const stations = Math.min(rounds, MOST_STATIONS);
  const here = Math.ceil((round * stations) / rounds);
  return (
    <div className="route-line" aria-hidden>
      {Array.from({ length: stations }, (_, index) => (
        <span key={index} className={index + 1 < here ? 'passed' : index + 1 === here ? 'here' : undefined} />
      ))}
    </div>
  );
}
