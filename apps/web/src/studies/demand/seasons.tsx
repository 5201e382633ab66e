import { demandFromSeasons, MODEL_LIMITS, type Pattern, type Season } from '@raildeal/model';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action.js';
import { Button } from '../../ui/forms/button.js';
import { formatCount } from '../../ui/text/format.js';
import { ErrorNotice } from '../../ui/layout/notice.js';
import { useBench } from '../bench.js';
import { CheckedNumber, NameField } from '../checked-fields.js';
import { DemandLine } from './demand-line.js';

/** A pattern's groups as seasons that share out a contract's days as they shared the history's. */
export function seasonsOf({ groups }: Pattern, days: number): Season[] {
  const total = groups.reduce((sum, group) => sum + group.days, 0);
  let seen = 0;
  return groups
    .map(({ name, demand, days: own }) => {
      const from = Math.round((days * seen) / total);
      seen += own;
      return { name, demand, days: Math.round((days * seen) / total) - from };
    })
    .filter((season) => season.days > 0);
}

export function Seasons(): ReactNode {
  const { study, edit } = useBench();
  const { seasons, scenario } = study;
  const { run, error } = useAction();
  const days = seasons.reduce((sum, season) => sum + season.days, 0);
  const add = (): void =>
    edit({
      seasons: [
        ...seasons,
        { name: `Season ${seasons.length + 1}`, days: 90, demand: seasons.at(-1)?.demand ?? scenario.demand },
      ],
    });
  const build = (): void => edit({ scenario: { ...scenario, ...demandFromSeasons(seasons) } });
  return (
    <section className="card stack" aria-label="Seasons">
      <h2>Build from seasons</h2>
      <p className="muted small">
        Give each season its days and its demand. One reservation then has to serve them all, and the contract
        lasts as long as they do together.
      </p>
      {seasons.map((season, index) => {
        const set = (changes: Partial<Season>): void =>
          edit({ seasons: seasons.with(index, { ...season, ...changes }) });
        const owner = `season ${index + 1}`;
        return (
          <div key={index} className="listed stack tight" role="group" aria-label={`Season ${index + 1}`}>
            <div className="fields short">
              <NameField label="Name" value={season.name ?? ''} onChange={(name) => set({ name })} />
              <CheckedNumber
                label="Days"
                whole
                value={season.days}
                onChange={(next) => set({ days: next })}
              />
            </div>
            <DemandLine
              owner={owner}
              path={`seasons.${index}.demand`}
              value={season.demand}
              onChange={(demand) => set({ demand })}
            >
              <Button
                compact
                aria-label={`Remove ${owner}`}
                onClick={() => edit({ seasons: seasons.toSpliced(index, 1) })}
              >
                Remove
              </Button>
            </DemandLine>
          </div>
        );
      })}
      <div className="row">
        <Button compact busy={seasons.length >= MODEL_LIMITS.mixtureParts} onClick={add}>
          Add a season
        </Button>
        {seasons.length > 0 && (
          <Button compact variant="primary" onClick={() => run(() => Promise.resolve().then(build))}>
            Use these seasons: {formatCount(days, 'day')}
          </Button>
        )}
      </div>
      <ErrorNotice error={error} />
    </section>
  );
}
