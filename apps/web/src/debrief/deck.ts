import type { MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { hasOnePrice, hasTwoPrices, type Overview, type Slide } from '@raildeal/protocol';
import { builtInName } from '../ui/language/from-server.js';
import { hasSetPrices } from './lesson-point.js';

const SLIDE_TITLES: Record<Slide, MessageDescriptor> = {
  lobby: msg`Joining and progress`,
  rounds: msg`What happened, round by round`,
  wagon: msg`Why one price wastes`,
  risk: msg`What the second price does`,
  efficiency: msg`Who got what`,
  buyback: msg`A buyback contract by another name`,
  people: msg`This class beside 161 people`,
  lesson: msg`The lesson`,
  contracts: msg`The class’s contracts`,
  bogies: msg`What shippers reserved`,
  losses: msg`Where surplus was lost`,
  offers: msg`One table’s offers`,
  leaderboard: msg`Leaderboard`,
};

/** For the instructor's eyes. None assumes how the class turned out. */
export const SLIDE_NOTES: Record<Slide, string> = {
  lobby:
    'Say only: “Railroads, earn the most. Shippers, save the most.” When play ends, go to the next slide.',
  rounds:
    'Read the headline aloud, and ask why. If it finds no clear difference, say so: in experiments too, people get less from a second price than theory says. Take guesses, then reveal the theory.',
  wagon:
    'Point at the first wagon left unreserved. Ask a railroad why it did not cut the fee to sell it: the cut would apply to every wagon before it too. This is double marginalisation.',
  risk: 'Ask who loses when a wagon stands idle. With one price it is the shipper alone. With two, the railroad earns most when wagons run, so it bears part of a quiet day.',
  efficiency:
    'The length of a bar is the size of the gain, and its colours are the split. Ask who turned down an offer that would have saved them money, and why.',
  buyback:
    'Ask where else a supplier takes back what did not sell: books, newspapers, bread. The paper notes one difference: a part-full tank is charged as a full one.',
  people:
    'People reserve too few when the best is high, and too many when it is low. Ask who reserved for the average day, and who followed yesterday’s demand.',
  lesson: 'Before you show it, ask the class to say the point in their own words. It is on their phones too.',
  contracts: 'Each dot is an offer. Ask what the dots that earned most have in common.',
  bogies:
    'A pull is claimed only if it is larger than chance would give. Ask who reserved for the average day.',
  losses:
    'The three causes add up to the whole loss. A shipper’s slip can add surplus: too many wagons at a high fee help the railroad more than they hurt the shipper.',
  offers: 'The projector shows no names. Ask which price the two haggled over, and which they left alone.',
  leaderboard:
    'Money is the game’s score, and depends on the partners drawn. The grades on your page do not.',
};

export interface Place {
  slide: Slide;
  stage: number;
}

const PER_STAGE: Slide[] = ['contracts', 'bogies', 'offers', 'leaderboard'];
const REPORTS: Slide[] = ['efficiency', 'contracts', 'bogies', 'losses', 'offers', 'leaderboard'];

export const isPerStage = (slide: Slide): boolean => PER_STAGE.includes(slide);

function lessonSlides({ stages, likeExperiment }: Overview): Slide[] {
  if (stages.every(hasSetPrices))
    return ['rounds', 'bogies', ...(likeExperiment ? (['people'] as const) : []), 'lesson'];
  const [one, two] = [stages.some(hasOnePrice), stages.some(hasTwoPrices)];
  const wanted: [Slide, boolean][] = [
    ['rounds', true],
    ['wagon', one],
    ['risk', one && two],
    ['efficiency', true],
    ['buyback', two],
    ['lesson', true],
  ];
  return wanted.filter(([, shown]) => shown).map(([slide]) => slide);
}

/** The slides that make the session's point, in teaching order, and the rest, over the stages that have begun. */
export function deckOf(overview: Overview): { main: Place[]; more: Place[] } {
  const begun = overview.stages.filter(
    ({ index, firstRound }) => index === 0 || firstRound <= overview.round,
  );
  const places = (slides: Slide[]): Place[] =>
    slides.flatMap((slide) =>
      isPerStage(slide) ? begun.map(({ index }) => ({ slide, stage: index })) : [{ slide, stage: 0 }],
    );
  const main = lessonSlides(overview);
  return { main: places(['lobby', ...main]), more: places(REPORTS.filter((slide) => !main.includes(slide))) };
}

export const isAt = (place: Place, { slide, stage }: Place): boolean =>
  place.slide === slide && (place.stage === stage || !isPerStage(slide));

/** The slides that "next" and "previous" go through from the one on show, and where it is among them. */
export function runOf(overview: Overview): { places: Place[]; index: number } {
  const { main, more } = deckOf(overview);
  const isShown = (place: Place): boolean => isAt(place, overview.display);
  const places = more.some(isShown) ? more : main;
  return { places, index: Math.max(0, places.findIndex(isShown)) };
}

export function titleOf({ slide, stage }: Place, { stages }: Overview): string {
  return isPerStage(slide) && stages.length > 1
    ? `${t(SLIDE_TITLES[slide])}: ${builtInName(stages[stage]?.name ?? '')}`
    : t(SLIDE_TITLES[slide]);
}
