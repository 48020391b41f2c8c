import { useRef } from 'react';

type SendOnce = <Result>(
  work: unknown,
  send: (idempotencyKey: string) => Promise<Result>,
) => Promise<Result>;

/**
 * Work that is sent again after a failure keeps its idempotency key. So if only the answer was
 * lost, the second try costs no second attempt.
 */
export function useSendOnce(): SendOnce {
  const keys = useRef(new Map<string, string>());
  return async (work, send) => {
    const name = JSON.stringify(work);
    // randomUUID is missing on pages served without TLS.
    const key = keys.current.get(name) ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    keys.current.set(name, key);
    const result = await send(key);
    keys.current.delete(name);
    return result;
  };
}
