/** A seat's view in the reference servers' game, from how many moves each seat has made: two a round. */
export function turnView(made, rounds, seat, version) {
  const round = Math.floor(Math.min(...made) / 2) + 1;
  const [mine, theirs] = [made[seat], made[1 - seat]];
  const deciding = mine % 2 === 0 && theirs === mine + seat;
  const reading = mine % 2 === 1 && theirs >= mine;
  const moves = round > rounds ? [] : deciding ? [['offer', 'reserve'][seat]] : reading ? ['ready'] : [];
  return { status: round > rounds ? 'finished' : 'playing', round, turn: String(mine), moves, version };
}
