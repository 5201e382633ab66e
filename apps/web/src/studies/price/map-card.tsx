import type { StudySettings } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { useBench } from '../bench.js';
import { ContractMap } from './contract-map.js';

const SHADINGS: [StudySettings['shading'], string][] = [
  ['profit', 'Profit'],
  ['worst', 'Worst profit'],
  ['saving', 'Saving'],
  ['efficiency', 'Efficiency'],
];

export function MapCard(): ReactNode {
  const { study, configure } = useBench();
  return (
    <section className="card stack tight" aria-label="Contract map">
      <div className="row spread">
        <h2>The contract map</h2>
        <div className="row" role="group" aria-label="Shade by">
          <span className="muted small">Shade by</span>
          {SHADINGS.map(([shading, label]) => (
            <Button
              key={shading}
              compact
              aria-pressed={shading === study.settings.shading}
              onClick={() => configure({ shading })}
            >
              {label}
            </Button>
          ))}
        </div>
      </div>
      <ContractMap />
    </section>
  );
}
