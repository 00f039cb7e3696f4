import { calculate } from '@edgeai/calculator';
import { z } from 'zod';
import { defineTool } from '../tool';

const NUMBER =
  /\d|\b(two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|hundred|thousand|million|half|dozen)\b/i;
const RECKONING =
  /\d\s*[+*×÷^]\s*\d|\d\s+[-/x]\s+\d|%|\b(percent\w*|times|divided?|multipl\w+|plus|minus|sum|total|average|squared?|root|convert|calculate|compute|work out|split|how (much|many))\b/i;

export const calculator = defineTool({
  name: 'calculator',
  description: 'Exact arithmetic and unit conversion.',
  input: z.object({ expression: z.string().describe('Such as "12.5 * (3 + 4)" or "5 miles to km"') }),
  cue: ({ request }) => NUMBER.test(request) && RECKONING.test(request),
  run: ({ expression }) => {
    const { text, isExact } = calculate(expression);
    return `${expression} ${isExact ? '=' : '≈'} ${text}`;
  },
});
