// Rates and means are tested on [0, 1]. A scale maps a claim's own range there and back.
import type { BoundClaim } from './claim.ts';

export class Scale {
  readonly min: number;
  readonly max: number;
  readonly width: number;

  constructor(claim: BoundClaim) {
    [this.min, this.max] = claim.kind === 'MEAN' ? claim.range : [0, 1];
    this.width = this.max - this.min;
  }

  clip(value: number): number {
    return Math.min(this.max, Math.max(this.min, value));
  }

  toUnit(value: number): number {
    return (value - this.min) / this.width;
  }

  fromUnit(unit: number): number {
    return this.min + unit * this.width;
  }
}
