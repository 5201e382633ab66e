import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Gives a uniform draw from [0, 1). */
export type Random = () => number;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** ChaCha's quarter round, repeated, with its input added back so that the step cannot be run in reverse. */
function absorb(state: number[], word: number): number[] {
  let [a, b, c, d] = state;
  for (let round = 0; round < 8; round++) {
    a = (a + b + word + round) | 0;
    d = rotate(d ^ a, 16);
    c = (c + d) | 0;
    b = rotate(b ^ c, 12);
    a = (a + b) | 0;
    d = rotate(d ^ a, 8);
    c = (c + d) | 0;
    b = rotate(b ^ c, 7);
  }
  return [(a + state[0]) | 0, (b + state[1]) | 0, (c + state[2]) | 0, (d + state[3]) | 0];
}

/** The same parts always give the same draws. All 128 bits of state depend on them: 32 could be searched. */
export function createRandom(...seedParts: (string | number)[]): Random {
  const text = JSON.stringify(seedParts.map(String));
  let state = [0x7261696c, 0x6465616c, 0x626f6769, 0x74616e6b];
  for (let index = 0; index < text.length; index++) state = absorb(state, text.charCodeAt(index));
  const generator = xoroshiro128plusFromState(state);
  return () => uniformFloat64(generator);
}

/** By the Box–Muller transform. */
export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** The logarithm of a gamma draw of scale 1 (Marsaglia and Tsang). At small shapes the draw itself underflows. */
export function logGammaDraw(shape: number, random: Random): number {
  if (shape < 1) return logGammaDraw(shape + 1, random) + Math.log(1 - random()) / shape;
  const centre = shape - 1 / 3;
  for (;;) {
    const z = standardNormal(random);
    const root = 1 + z / Math.sqrt(9 * centre);
    if (root <= 0) continue;
    const cube = root * root * root;
    if (Math.log(random()) < (z * z) / 2 + centre * (1 - cube + Math.log(cube)))
      return Math.log(centre * cube);
  }
}
