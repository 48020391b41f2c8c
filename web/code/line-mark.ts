/** A line at which something went wrong, counted from 1. */
export interface LineMark {
  line: number;
  message: string;
}
