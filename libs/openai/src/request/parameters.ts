import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';

export const modelNameSchema = z.string().min(1).max(256);

/** Accepted because it changes nothing in the result. */
export const ignored = z.unknown().optional().describe('Ignored.');

/** A parameter that would change the result, unless it has one of the `neutral` values. */
export function refused(advice: string, ...neutral: unknown[]): z.ZodOptional {
  const isNeutral = (value: unknown): boolean => value === null || neutral.some((one) => isDeepStrictEqual(one, value));
  return z.unknown().refine(isNeutral, `is not supported. ${advice}`).optional().describe(`Not supported. ${advice}`);
}

/** A request body. A null stands for an absent parameter, and an unknown parameter is refused by name. */
export function parameters<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.infer<z.ZodObject<Shape>>> {
  return z.preprocess((body, context) => {
    if (typeof body !== 'object' || body === null || Array.isArray(body)) return body;
    const given = Object.entries(body).filter(([, value]) => value !== null);
    for (const [name, input] of given.filter(([key]) => !Object.hasOwn(shape, key))) {
      context.issues.push({ code: 'custom', path: [name.slice(0, 64)], message: 'is not supported.', input });
    }
    return Object.fromEntries(given);
  }, z.object(shape));
}
