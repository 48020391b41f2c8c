// The one instance of a module that can hold no state. compile/stateless.ts has the argument, and
// checks the text; the values are checked and frozen here.
import { clearBlame } from '../../kit/runtime/blame.ts';
import { switchCoins } from '../../kit/runtime/coins.ts';
import { RandomStream } from '../../kit/runtime/random-stream.ts';

/** Checking a longer one could run out of memory. */
const MAX_TABLE_LENGTH = 2 ** 20;

interface Constant {
  value: unknown;
  isOnlyRead: boolean;
}

/** `start` gives the module's generator. Returns the frozen exports, or null for fresh instances. */
export function makeSharedInstance(start: () => unknown): unknown {
  const coins = new RandomStream({ key: [0, 0, 0, 0], trial: 0, lane: 0 });
  switchCoins(coins);
  try {
    const steps = start() as Generator;
    harden(steps.next().value);
    const constants = steps.next().value as Constant[];
    if (coins.draws > 0 || !constants.every(freezeConstant)) return null;
    return harden(steps.next().value);
  } catch {
    // The set-up has already run well in a fresh instance, so it minds the freezing.
    clearBlame();
    return null;
  }
}

function freezeConstant({ value, isOnlyRead }: Constant): boolean {
  if (isPlainPrimitive(value)) return true;
  if (!isOnlyRead || !Array.isArray(value) || value.length > MAX_TABLE_LENGTH) return false;
  const holdsPrimitive = (key: PropertyKey): boolean => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return 'value' in property && isPlainPrimitive(property.value);
  };
  Object.freeze(value);
  return (
    Object.getPrototypeOf(value) === Array.prototype && Reflect.ownKeys(value).every(holdsPrimitive)
  );
}

function isPlainPrimitive(value: unknown): boolean {
  return Object(value) !== value && typeof value !== 'symbol';
}
