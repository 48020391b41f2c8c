// Pothos asks for a page as "from the cursor's row, skipping one". That loses a row if the cursor's
// own no longer matches the filter, and the whole page if it is deleted. Comparing keys does neither.

interface PageQuery {
  cursor?: object;
  take?: number;
  skip?: number;
}

type Direction = 'asc' | 'desc';

interface Order {
  direction?: Direction;
  /** The columns to sort by, which together are unique. */
  keys?: string[];
  /** Their values at the cursor, if the cursor itself does not hold them by name. */
  place?: object | null;
}

type KeyedQuery<Query, Where> = Omit<Query, 'cursor' | 'skip'> & {
  where: Where;
  orderBy: Record<string, Direction>[];
};

/** Turns a connection's query into the arguments of `findMany`. */
export function pageByKey<Query extends PageQuery, const Where extends object>(
  query: Query,
  where: Where,
  { direction = 'asc', keys = ['id'], place = query.cursor }: Order = {},
): KeyedQuery<Query, Where> {
  const orderBy = keys.map((key) => ({ [key]: direction }));
  const page = { ...query, cursor: undefined, skip: undefined, orderBy };
  if (!place) return { ...page, where };
  const values = place as Record<string, unknown>;
  const isBackward = (query.take ?? 0) < 0;
  const comparison = isBackward === (direction === 'desc') ? 'gt' : 'lt';
  const beyond = keys.map((key, at) => ({
    ...Object.fromEntries(keys.slice(0, at).map((tied) => [tied, values[tied]])),
    [key]: { [comparison]: values[key] },
  }));
  return { ...page, where: { AND: [where, { OR: beyond }] } as Where };
}
