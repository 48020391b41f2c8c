import { useMutation } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import { Notice } from './notice.tsx';

type Props = ComponentProps<'button'> & { action(): Promise<unknown> };

/** A button that runs one request at a time, and shows beside itself why one failed. */
export function ActionButton({ action, ...button }: Props): ReactNode {
  const { mutate, isPending, error } = useMutation({ mutationFn: action });
  return (
    <>
      <button
        type="button"
        aria-disabled={isPending}
        onClick={() => {
          if (!isPending) mutate();
        }}
        {...button}
      />
      {error && <Notice tone="bad">{error.message}</Notice>}
    </>
  );
}
