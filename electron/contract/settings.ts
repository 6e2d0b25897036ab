// The settings that the page may change. A stored value that is missing or damaged falls back alone.
import { z } from 'zod';
import { LIMITS } from '../../core/limits';
import { lane } from './entry';
import { MAX_LANES } from './entry-limits';
import { id, request } from './request';

/** A field's text as it was typed. */
const typed = (initial: string): z.ZodCatch<z.ZodString> => z.string().max(100).catch(initial);
const shownEntry = id.nullable().catch(null);

function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodCatch<z.ZodObject<Shape>> {
  const schema = z.object(shape);
  return schema.catch(() => schema.parse({}));
}

export const settings = group({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** Null is every core. */
  threads: z.int().min(1).max(LIMITS.threads).nullable().catch(null),
  /** For all runs together. Null is whatever is free. */
  memoryMegabytes: z.int().min(1).nullable().catch(null),
  keptMegabytes: z.int().nonnegative().catch(2000),
  checkpoints: z.boolean().catch(true),
  /** Null is never. */
  notifyAfterSeconds: z.int().nonnegative().nullable().catch(30),
  compare: group({
    decimals: typed('1,000,000'),
    stepwise: z.boolean().catch(false),
    together: z.boolean().catch(true),
    rounds: typed('1'),
    verify: z.boolean().catch(true),
    baselines: z.boolean().catch(true),
    /** Null is the three presets. */
    lanes: z.array(lane).min(1).max(MAX_LANES).nullable().catch(null),
    entryId: shownEntry,
    overlayId: shownEntry,
  }),
  sweep: group({
    axis: z.enum(['k', 'terms']).catch('k'),
    k: group({ from: typed('4'), to: typed('60'), step: typed('4'), fixed: typed('1') }),
    terms: group({ from: typed('1'), to: typed('6'), step: typed('1'), fixed: typed('6') }),
    decimals: typed('20,000'),
    stepwise: z.boolean().catch(true),
    rounds: typed('1'),
    entryId: shownEntry,
  }),
});

export type Settings = z.infer<typeof settings>;

export const settingsRequests = {
  getSettings: request(z.void()).returns<{ settings: Settings; cores: number }>(),
  putSettings: request(settings).returns<void>(),
};
