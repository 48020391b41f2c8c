// Plain data only: a Map will do, an instance of your own class will not.
interface State {
  k: number;
}

export function init(params: { k: number }): State {
  return { k: params.k };
}

export function update(state: State, item: number): void {
  // Change the state in place.
}

export function query(state: State, item: number): number {
  return 0;
}
