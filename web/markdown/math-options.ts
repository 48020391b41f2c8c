import type { KatexOptions } from 'katex';

/** Formulas are untrusted: no links or HTML, and bounded size and expansion. */
export const mathOptions: KatexOptions = {
  trust: false,
  strict: 'ignore',
  maxSize: 20,
  maxExpand: 200,
};
