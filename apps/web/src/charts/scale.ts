/** A linear map from values to pixels. d3-scale would add its colours and formats to a student's first load. */
export interface Scale {
  (value: number): number;
  domain: () => [number, number];
  /** The pixel of a value, or the nearer end if it is beyond them. */
  clamped: (value: number) => number;
  /** The value at a pixel, or at the nearer end. */
  invert: (pixel: number) => number;
}

const withinUnit = (share: number): number => Math.min(1, Math.max(0, share));

export function linearScale([from, to]: [number, number], [start, end]: [number, number]): Scale {
  const shareOf = (value: number): number => (value - from) / (to - from);
  const pixelAt = (share: number): number => start + share * (end - start);
  return Object.assign((value: number) => pixelAt(shareOf(value)), {
    domain: (): [number, number] => [from, to],
    clamped: (value: number) => pixelAt(withinUnit(shareOf(value))),
    invert(pixel: number) {
      const share = withinUnit((pixel - start) / (end - start));
      return from * (1 - share) + to * share;
    },
  });
}
