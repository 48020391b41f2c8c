import type { Location } from '../report.ts';

export class CompileError extends Error {
  readonly location: Location | null;

  constructor(message: string, location: Location | null = null) {
    super(message);
    this.location = location;
  }
}
