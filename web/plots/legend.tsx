import type { ReactNode } from 'react';

type Swatch = 'estimate' | 'diamond' | 'allowed' | 'tolerance' | 'solid' | 'outlined';

interface Props {
  entries: Partial<Record<Swatch, string | false>>;
}

export function Legend({ entries }: Props): ReactNode {
  return (
    <ul className="legend">
      {Object.entries(entries)
        .filter(([, text]) => text)
        .map(([swatch, text]) => (
          <li key={swatch}>
            <span className={`swatch swatch-${swatch}`} />
            {text}
          </li>
        ))}
    </ul>
  );
}
