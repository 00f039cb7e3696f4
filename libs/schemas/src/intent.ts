import { z } from 'zod';

export const intentTypeSchema = z.enum(['chitchat', 'app_query', 'app_action', 'general']);
export type IntentType = z.infer<typeof intentTypeSchema>;

export const intentSchema = z
  .object({
    type: intentTypeSchema,
    subtype: z.string(),
    tier: z.enum(['rules', 'classifier', 'model']),
    confidence: z.number().min(0).max(1),
  })
  .meta({ id: 'Intent' });
export type Intent = z.infer<typeof intentSchema>;
