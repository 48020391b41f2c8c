import type { ComponentProps, ReactNode } from 'react';

type Props = ComponentProps<'input'> & { onFiles(files: File[]): void };

export function FileButton({ onFiles, children, ...input }: Props): ReactNode {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="unseen"
        {...input}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Otherwise the same file could not be chosen again after it has changed.
          target.value = '';
        }}
      />
    </label>
  );
}
