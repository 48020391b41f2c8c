// The one door through which problem code calls a solution. Arguments are copied on the way in, so
// a solution can change neither the problem's input nor anything that another party will see.
import { blameForThrowing, currentBlame } from './blame.ts';
import { coins, currentCoins, switchCoins } from './coins.ts';
import { indexOfItem } from './item.ts';
import { copyPlainData } from './plain-data.ts';
import { readOrBlame, type Shape } from './read.ts';

/** A value of the solution's own, which problem code holds unread and can only hand back. */
export class State {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export function copyForSolution(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) {
    return typeof value === 'function' ? freezeFunction(value) : value;
  }
  if (value instanceof State) return value.value;
  if (Array.isArray(value)) return copyEach(value.slice());
  if (value === coins || indexOfItem(value) !== undefined) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    return copyPlainData(value, { room: Number.MAX_SAFE_INTEGER }).copy;
  }
  const fields: Record<string, unknown> = { ...value };
  for (const key in fields) fields[key] = copyForSolution(fields[key]);
  return fields;
}

function copyEach(values: unknown[]): unknown[] {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'object' || typeof value === 'function') {
      values[index] = copyForSolution(value);
    }
  }
  return values;
}

function freezeFunction(callback: { prototype?: unknown }): unknown {
  Object.freeze(callback.prototype);
  return Object.freeze(callback);
}

/** Wraps a function of the party that is running now, which keeps that party's coins. */
export function guardCall<Result>(
  name: string,
  target: (...args: unknown[]) => unknown,
  holder: unknown,
  returns: Shape<Result>,
): (...args: unknown[]) => Result {
  const partyCoins = currentCoins();
  const subject = `The result of ${name}`;
  return (...args) => {
    copyEach(args);
    const callerCoins = currentCoins();
    switchCoins(partyCoins);
    try {
      const result = readOrBlame(returns, Reflect.apply(target, holder, args), subject, name);
      const swallowed = currentBlame();
      if (swallowed !== null) throw swallowed.error;
      return result;
    } catch (error) {
      return blameForThrowing(error);
    } finally {
      switchCoins(callerCoins);
    }
  };
}

/** Reads a value of the solution's outside a call. Its getters may still run, and throw. */
export function readGuarded<T>(subject: string, shape: Shape<T>, value: unknown): T {
  try {
    return readOrBlame(shape, value, subject);
  } catch (error) {
    return blameForThrowing(error);
  }
}
