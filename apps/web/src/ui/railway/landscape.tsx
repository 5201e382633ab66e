import type { ReactNode } from 'react';
import { LENGTHS, Locomotive, TankWagon, Truck } from './rolling-stock.js';
import './landscape.css';

const LOADS = [1, 1, 1, 1, 0.5, 0, 0];

/** The game in one picture: a train on its viaduct, with full and idle wagons, and the trucks it competes with. */
export function Landscape(): ReactNode {
  return (
    <svg className="landscape" viewBox="0 0 800 150" preserveAspectRatio="xMidYMax slice" aria-hidden>
      <circle className="sun" cx={545} cy={36} r={27} />
      <path
        className="far"
        d="M0 62 70 30l52 22 66-38 84 48 58-24 70 30 64-26 56 16 84-36 70 34 58-20 68 28v86H0z"
      />
      <path className="near" d="M0 104q90-44 190-14t200 0 210-4 200 6v58H0z" />
      <path className="viaduct" d={`M0 78h800v50${'h-6v-19a19 19 0 0 0-38 0v19h-6'.repeat(16)}z`} />
      <path className="rail" d="M0 77.5h800" />
      <g className="arriving">
        <g transform="translate(235 48) scale(.8)">
          <Locomotive />
          {LOADS.map((load, index) => (
            <TankWagon key={index} load={load} x={LENGTHS.locomotive + index * LENGTHS.wagon} />
          ))}
        </g>
      </g>
      <path className="tarmac" d="M0 128h800v22H0z" />
      <path className="lane" d="M0 144h800" />
      <g transform="translate(400 110) scale(.8)">
        <Truck />
        <Truck x={84} />
      </g>
    </svg>
  );
}
