// A statistical claim about one quantity on one case: what a problem states and a test decides.
import { z } from 'zod';
import { relationSchema } from '../report.ts';

/** A number from the theorem, or `times` the reference's true rate or mean, `plus` a constant. */
const boundSchema = z.union([
  z.number(),
  z.object({ times: z.number().positive(), plus: z.number() }),
]);

const toleranceSchema = z.number().positive();

export const claimSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('RATE'),
    relation: relationSchema,
    bound: boundSchema,
    tolerance: toleranceSchema,
  }),
  z.object({
    kind: z.literal('MEAN'),
    relation: relationSchema,
    bound: boundSchema,
    tolerance: toleranceSchema,
    /** Values are clipped to this range before they are averaged. */
    range: z.tuple([z.number(), z.number()]),
  }),
  z.object({ kind: z.literal('MATCHES_REFERENCE'), tolerance: toleranceSchema }),
]);

export type Claim = z.infer<typeof claimSchema>;
export type BoundClaim = Extract<Claim, { kind: 'RATE' | 'MEAN' }>;
export type DistributionClaim = Extract<Claim, { kind: 'MATCHES_REFERENCE' }>;
export type RelativeBound = Exclude<BoundClaim['bound'], number>;
