import type { Overview, Slide } from '@raildeal/protocol';

export const SLIDE_TITLES: Partial<Record<Slide, string>> = {
  lobby: 'Joining and progress',
  contracts: 'The class’s contracts',
  bogies: 'Bogies reserved',
  efficiency: 'Efficiency and the split',
  losses: 'Where surplus was lost',
  offers: 'One table’s offers',
  leaderboard: 'Leaderboard',
};

export interface Place {
  slide: Slide;
  stage: number;
}

export const isPerStage = (slide: Slide): boolean => !['lobby', 'efficiency', 'losses'].includes(slide);

/** The slides in teaching order, over the stages that have begun. */
export function deckOf({ stages, round }: Overview): Place[] {
  const begun = stages.filter(({ index, firstRound }) => index === 0 || firstRound <= round);
  return (Object.keys(SLIDE_TITLES) as Slide[]).flatMap((slide) =>
    isPerStage(slide) ? begun.map(({ index }) => ({ slide, stage: index })) : [{ slide, stage: 0 }],
  );
}

export function indexIn(deck: Place[], { slide, stage }: Place): number {
  return Math.max(
    0,
    deck.findIndex((place) => place.slide === slide && (place.stage === stage || !isPerStage(slide))),
  );
}

export function titleOf({ slide, stage }: Place, { stages }: Overview): string {
  return isPerStage(slide) && stages.length > 1
    ? `${SLIDE_TITLES[slide]}: ${stages[stage]?.name}`
    : (SLIDE_TITLES[slide] ?? '');
}
