/**
 * Reveals an input one round at a time, and returns the solution's moves. In each round `decide`
 * asks for a move, and only then does `reveal` tell the outcome. A move has been copied by then,
 * so the solution cannot take it back.
 */
export function playOnline<Round, Move>(
  rounds: readonly Round[],
  player: { decide: (round: Round) => Move; reveal?: (round: Round, move: Move) => void },
): Move[] {
  return rounds.map((round) => {
    const move = player.decide(round);
    player.reveal?.(round, move);
    return move;
  });
}
