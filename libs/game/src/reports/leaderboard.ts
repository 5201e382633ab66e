import { type PlayerDebrief, type Role, ROLES, type Stage, type Standing } from '@raildeal/protocol';
import { isDebriefed } from '../session/exclusions.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import { isAssisted, payoffOf, type Table } from '../table/table.js';
import { mean } from './appraisal.js';
import { commonScale } from './common-scale.js';

export type PlayerStanding = Omit<Standing, 'name' | 'bot'> & { player: Player };

/** Payoffs within a ten-thousandth of a unit of money are equal: the rest is rounding. */
const TIE = 1e-4;

export const inStage = (stage: Stage, { round }: Table): boolean =>
  round >= stage.firstRound && round < stage.firstRound + stage.rounds;

/**
 * The game's score: expected payoff within one role and stage. It depends on the partners drawn, so it is no grade.
 * A round in which a stand-in decided for the player is flagged and counts as no deal. Were it left out or
 * counted in full, letting the clock run out would be a way to a better rank.
 */
export function leaderboard(session: Session, stage: Stage, role: Role): PlayerStanding[] {
  const standings = session.activePlayers().flatMap((player): PlayerStanding[] => {
    const played = session
      .settledTablesOf(player.id)
      .filter(
        (table) => table.seats[role] === player.id && inStage(stage, table) && isDebriefed(session, table),
      );
    if (played.length === 0) return [];
    const own = played.filter((table) => !isAssisted(table, role));
    const earned = (table: Table): number =>
      own.includes(table) ? payoffOf(table.outcome!.expected, role) * commonScale(session, table).gain : 0;
    const payoff = own.length === 0 ? null : mean(played, earned);
    return [
      { player, rank: null, payoff, rounds: played.length, assistedRounds: played.length - own.length },
    ];
  });
  const ranked = standings.filter(({ payoff }) => payoff !== null).sort((a, b) => b.payoff! - a.payoff!);
  ranked.forEach((standing, index) => {
    const above = ranked[index - 1];
    standing.rank = index > 0 && above.payoff! - standing.payoff! < TIE ? above.rank : index + 1;
  });
  return [...ranked, ...standings.filter(({ payoff }) => payoff === null)];
}

export type Ranks = Map<string, PlayerDebrief['ranks']>;

/** Every player's places, by player id. */
export function ranksOf(session: Session): Ranks {
  const ranks: Ranks = new Map();
  for (const stage of session.plan.stages) {
    for (const role of ROLES) {
      const ranked = leaderboard(session, stage, role).filter(({ rank }) => rank !== null);
      for (const { player, rank } of ranked) {
        const place = { stage: stage.index, role, rank: rank!, of: ranked.length };
        ranks.set(player.id, [...(ranks.get(player.id) ?? []), place]);
      }
    }
  }
  return ranks;
}
