import type { ReactNode } from 'react';

/** Program text, by label. Empty values are left out. */
export function Values({ values }: { values: Record<string, string | null> }): ReactNode {
  return (
    <dl className="values">
      {Object.entries(values)
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <pre tabIndex={0}>{value}</pre>
            </dd>
          </div>
        ))}
    </dl>
  );
}
