// Opaque items. One holds only its position in the input, and is frozen, so the same items can
// serve every trial without carrying anything from one to the next.

let readIndex: (value: object) => number | undefined;

class Item {
  readonly #index: number;

  constructor(index: number) {
    this.#index = index;
    Object.freeze(this);
  }

  static {
    readIndex = (value) => (#index in value ? value.#index : undefined);
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return `<item ${this.#index}>`;
    throw new TypeError('Items are opaque: use the function you were given, not <, > or -.');
  }
}

// Without its constructor within reach, a solution cannot forge an item.
Reflect.deleteProperty(Item.prototype, 'constructor');
Object.freeze(Item.prototype[Symbol.toPrimitive]);
Object.freeze(Item.prototype);

const pool: Item[] = [];

/** Items that reveal nothing. `shape.item` turns one back into its position in this array. */
export function opaqueItems(count: number): unknown[] {
  while (pool.length < count) pool.push(new Item(pool.length));
  return pool.slice(0, count);
}

export function indexOfItem(value: unknown): number | undefined {
  return typeof value === 'object' && value !== null ? readIndex(value) : undefined;
}
