import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { mathOptions } from './math-options.ts';

export function Formula({ tex, isDisplay }: { tex: string; isDisplay: boolean }): ReactNode {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = host.current!;
    try {
      // This builds nodes. The security policy would refuse a string of HTML.
      katex.render(tex, element, { ...mathOptions, displayMode: isDisplay });
    } catch (error) {
      const source = document.createElement('code');
      source.className = 'broken-math';
      source.textContent = tex;
      source.title = String(error);
      element.replaceChildren(source);
    }
  }, [tex, isDisplay]);
  // A wide formula scrolls, and the keyboard must be able to do that too.
  return isDisplay ? (
    <span ref={host} className="display-math" tabIndex={0} />
  ) : (
    <span ref={host} />
  );
}
