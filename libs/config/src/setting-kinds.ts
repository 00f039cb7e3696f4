import { z } from 'zod';

export function wholeNumber(minimum: number, maximum: number): z.ZodType<number, string> {
  const fault = `must be a whole number from ${minimum} to ${maximum}`;
  return z.string().regex(/^\d+$/, fault).transform(Number).pipe(z.number().min(minimum, fault).max(maximum, fault));
}

export function decimal(minimum: number, maximum: number): z.ZodType<number, string> {
  const fault = `must be a number from ${minimum} to ${maximum}`;
  return z
    .string()
    .regex(/^\d*\.?\d+$/, fault)
    .transform(Number)
    .pipe(z.number().min(minimum, fault).max(maximum, fault));
}

export function oneOf<const Choice extends string>(...choices: Choice[]): z.ZodType<Choice, string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

export function listOf(item: z.ZodType<string, string>): z.ZodType<string[], string> {
  return z
    .string()
    .transform((text) => text.split(',').map((entry) => entry.trim()))
    .transform((entries) => entries.filter((entry) => entry !== ''))
    .pipe(z.array(item).min(1, 'must name at least one value'));
}
