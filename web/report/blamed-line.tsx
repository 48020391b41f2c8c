import type { ReactNode } from 'react';

interface Props {
  location: { line: number; text: string } | null;
}

export function BlamedLine({ location }: Props): ReactNode {
  if (location === null) return null;
  return (
    <pre className="line-blamed">
      <strong>Line {location.line}:</strong> {location.text.trim()}
    </pre>
  );
}
