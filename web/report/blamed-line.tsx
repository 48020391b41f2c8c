import type { ReactNode } from 'react';

export function BlamedLine({
  location,
}: {
  location: { line: number; text: string } | null;
}): ReactNode {
  if (location === null) return null;
  return (
    <pre className="line-blamed">
      <strong>Line {location.line}:</strong> {location.text.trim()}
    </pre>
  );
}
