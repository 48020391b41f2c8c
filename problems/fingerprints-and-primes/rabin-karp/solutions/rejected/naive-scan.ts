// Mistake: it keeps the pattern and compares it with every window.
// Caught by: space
type State = { pattern: string; firstMatch: number };

export const init = (pattern: string): State => ({ pattern, firstMatch: -1 });

export function update(state: State, position: number, text: (index: number) => number): void {
  const start = position - state.pattern.length + 1;
  if (start < 0 || state.firstMatch !== -1) return;
  if ([...state.pattern].every((bit, at) => Number(bit) === text(start + at)))
    state.firstMatch = start;
}

export const query = (state: State): number => state.firstMatch;
