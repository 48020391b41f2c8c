// Counts are kept in the database, so that all API processes share them.
import { RateLimiterPrisma, RateLimiterRes } from 'rate-limiter-flexible';
import type { Database } from '../platform/database.ts';
import { ApiError } from './errors.ts';

export interface RateLimit {
  /** What is counted, in the plural. It also keeps the counts of different limits apart. */
  name: string;
  count: number;
  minutes: number;
}

/** Takes back a use that was counted. */
export type Refund = () => Promise<unknown>;

/** Returns the function that counts one use under a key, and throws if that is one too many. */
export function defineRateLimit({
  name,
  count,
  minutes,
}: RateLimit): (db: Database, key: string) => Promise<Refund> {
  const options = {
    tableName: 'rateLimit',
    keyPrefix: name,
    points: count,
    duration: minutes * 60,
    // Its timer would outlive the database connection. The workers' sweeper deletes old counts.
    clearExpiredByTimeout: false,
  };
  const limiters = new WeakMap<Database, RateLimiterPrisma>();
  return async (db, key) => {
    const limiter = limiters.get(db) ?? new RateLimiterPrisma({ ...options, storeClient: db });
    limiters.set(db, limiter);
    await limiter.consume(key).catch((refusal: unknown) => {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      const seconds = Math.ceil(refusal.msBeforeNext / 1000);
      throw new ApiError(
        'RATE_LIMITED',
        `The limit is ${count} ${name} in ${minutes} min. Try again in ${seconds} s.`,
      );
    });
    return () => limiter.reward(key);
  };
}
