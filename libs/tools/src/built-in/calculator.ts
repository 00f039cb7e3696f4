import { calculate } from '@edgeai/calculator';
import { z } from 'zod';
import { defineTool } from '../tool';

const NUMBERS =
  /\d[\d.,]*|\b(two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|hundred|thousand|million|half|dozen)\b/gi;
const RECKONING =
  /\d\s*[+*×÷^]\s*\d|\d\s+[-/x]\s+\d|%|\b(percent\w*|times|divided?|multipl\w+|plus|minus|sum|total|average|squared?|root|convert|calculate|compute|work out|split)\b/i;

function hasSums(request: string): boolean {
  const numbers = request.match(NUMBERS) ?? [];
  // Two long numbers that are not years are a sum in any language.
  const long = numbers.filter((number) => /^\d{3}|^\d+[.,]\d/.test(number) && !/^(1\d|20)\d\d\b/.test(number));
  return (
    (numbers.length > 0 && RECKONING.test(request)) ||
    (numbers.length > 1 && /\bhow (much|many)\b/i.test(request)) ||
    long.length > 1
  );
}

export const calculator = defineTool({
  name: 'calculator',
  description: 'Exact arithmetic and unit conversion.',
  input: z.object({ expression: z.string().describe('Such as "12.5 * (3 + 4)" or "5 miles to km"') }),
  cue: ({ request }) => hasSums(request),
  run: ({ expression }) => {
    const { text, isExact } = calculate(expression);
    return `${expression} ${isExact ? '=' : '≈'} ${text}`;
  },
});
