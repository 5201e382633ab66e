import type { ReactNode } from 'react';

/** Every vehicle is drawn 36 high, standing on its lower edge and facing left. */
export const LENGTHS = { locomotive: 80, wagon: 64, truck: 54 };

function Wheels({ at, radius = 3.4 }: { at: number[]; radius?: number }): ReactNode {
  return at.map((x) => (
    <g key={x}>
      <circle className="steel" cx={x} cy={36 - radius} r={radius} />
      <circle className="hub" cx={x} cy={36 - radius} r={radius / 3} />
    </g>
  ));
}

export function Locomotive({ x = 0 }: { x?: number }): ReactNode {
  const body = 'M3 26V17l4-2 4-9h17v4h45a3 3 0 0 1 3 3v13z';
  return (
    <g className="rolling-stock" transform={`translate(${x})`}>
      <path
        className="steel"
        d="M10 4h19v2H10zM38 6.5h5V10h-5zM52 8h16v2H52zM2 26h75v1h3v1.5h-3v1H6l-5 4zM31 29h18v4H31z"
      />
      <path className="livery" d={body} />
      <path className="lamp" d="M3 26v-9l4-2h3l6 6h60v2.5H16L13 26z" />
      <path className="window" d="M12.5 8.5H18V14h-8zM20 8.5h5.5V14H20z" />
      <path className="outline band" d="M34 13v5m3-5v5m3-5v5m3-5v5m11-5h17v5H54zM28 10v16" />
      <path className="outline" d={body} />
      <Wheels at={[15, 23.5, 58, 66.5]} />
    </g>
  );
}

/** `load` runs from 0, idle, to 1, full. */
export function TankWagon({ load, x = 0 }: { load: number; x?: number }): ReactNode {
  const tank = { x: 4, y: 8, width: 56, height: 17, rx: 8.5 };
  const depth = tank.height * load;
  const surface = tank.y + tank.height - depth;
  return (
    <g className="rolling-stock" transform={`translate(${x})`}>
      <path
        className="steel"
        d="M28 4.5h8V8h-8zM26.5 3.5h11V5h-11zM13 24h7v3h-7zM44 24h7v3h-7zM3 26.3h58v.7h3v1.5h-3v.7H3v-.7H0V27h3z"
      />
      <rect className="shell" {...tank} />
      {load > 0 && (
        <svg
          y={surface}
          width={64}
          height={depth}
          viewBox={`0 ${surface} 64 ${depth}`}
          style={{ height: depth, margin: 0 }}
        >
          <rect className="cargo" {...tank} />
        </svg>
      )}
      <rect className="gleam" x={11} y={10.5} width={42} height={1.8} rx={0.9} />
      <path className="outline band" d="M16.5 8v17m31-17v17M30 8v18m4-18v18m-4-14h4m-4 4h4m-4 4h4" />
      <rect className="outline" {...tank} />
      <Wheels at={[10, 18, 46, 54]} />
    </g>
  );
}

export function Truck({ x = 0 }: { x?: number }): ReactNode {
  const cab = 'M2 30v-8l4-9h10v17z';
  return (
    <g className="rolling-stock" transform={`translate(${x})`}>
      <rect className="lorry" x={18.5} y={13} width={33.5} height={13.5} rx={6} />
      <rect className="gleam" x={24} y={15.5} width={23} height={1.6} rx={0.8} />
      <rect className="outline" x={18.5} y={13} width={33.5} height={13.5} rx={6} />
      <path className="lorry" d={cab} />
      <path className="window" d="M7.3 15.3H13.5V21.5H4.7z" />
      <path className="outline" d={cab} />
      <path className="lamp" d="M2.6 24.5h2.2v2.2H2.6z" />
      <path className="steel" d="M1 28h51v2.5H1zM32 10.8h6V13h-6z" />
      <Wheels at={[10, 36, 45]} radius={4} />
    </g>
  );
}

/** A short train that shunts to and fro while the reader waits. */
export function Shunter(): ReactNode {
  return (
    <svg className="shunter" viewBox="-24 0 256 36" aria-hidden>
      <g className="moving">
        <Locomotive />
        <TankWagon x={80} load={1} />
        <TankWagon x={144} load={0.5} />
      </g>
    </svg>
  );
}
