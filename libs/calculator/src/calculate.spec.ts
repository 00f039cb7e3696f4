import { hasCode } from '@edgeai/errors';
import fc from 'fast-check';
import { answerArithmetic, calculate } from './index';
import { vocabulary } from './syntax/vocabulary';

const quick = { seed: 2026, numRuns: 300 };

describe('calculate', () => {
  it.each([
    ['0.1+0.2', '0.3'],
    ['123,456 multiplied by 123456', '15,241,383,936'],
    ['2 + 3 * 4', '14'],
    ['2(3 + 4)', '14'],
    ['-2^2', '-4'],
    ['2**3**2', '512'],
    ['2^-2', '0.25'],
    ['2^64', '18,446,744,073,709,551,616'],
    ['1/3 * 3', '1'],
    ['10 - 2 - 3', '5'],
    ['20!', '2,432,902,008,176,640,000'],
    ['-7 mod 3', '2'],
    ['10 % 3', '1'],
    ['1e3 + .5', '1,000.5'],
    ['15% of 80', '12'],
    ['80 + 10%', '88'],
    ['10% + 5%', '15%'],
    ['3/8 as a percentage', '37.5%'],
    ['1.5 million / 3', '500,000'],
    ['two hundred and five thousand three hundred and twenty-one + 0', '205,321'],
    ['three point one four times two', '6.28'],
    ['two and a half million', '2,500,000'],
    ['three quarters of 20', '15'],
    ['half a million', '500,000'],
    ['sum of one hundred and two hundred', '300'],
    ['subtract 4 from 10', '6'],
    ['average of 1, 2, and 6', '3'],
    ['max(1, 7, 3) - min(4, 2)', '5'],
    ['Math.sqrt(16) + 1', '5'],
    ['cube root of -27', '-3'],
    ['log(1000)', '3'],
    ['log(8, 2)', '3'],
    ['round(2.345, 2)', '2.35'],
    ['3 to the 6th power', '729'],
    ['$19.99 * 3', '$59.97'],
    ['$5 - 7', '-$2.00'],
    ['$15 an hour * 40 hours', '$600.00'],
    ['$100 / $8', '12.5'],
    ['$100/4 hours', '$25.00 per hour'],
    ['$2m + $5k', '$2,005,000.00'],
    ['5 ft 11 in to cm', '180.34 cm'],
    [`5'11" in cm`, '180.34 cm'],
    ['12 in in cm', '30.48 cm'],
    ['254 cm in in', '100 inches'],
    ['60 mph * 2 h in km', '193.12128 km'],
    ['60 mph * 30 min', '30 miles'],
    ['100 km / 2 h', '50 km/h'],
    ['1 1/2 cups in tbsp', '24 US tablespoons'],
    ['½ cup in oz', '4 US fluid ounces'],
    ['3 m * 4 m', '12 square m'],
    ['1 ha in m2', '10,000 square m'],
    ['-40 °C to F', '-40 °F'],
    ['300 K in C', '26.85 °C'],
    ['2 kW * 3 h', '6 kWh'],
    ['100 MB / 10 Mbps', '80 seconds'],
    ['1 GiB in MB', '1,073.741824 MB'],
    ['1 atm in kPa', '101.325 kPa'],
    ['2 years in months', '24 months'],
    ['100 minutes in hours and minutes', '1 hour 40 minutes'],
  ])('%s is %s', (expression, text) => expect(calculate(expression)).toEqual({ text, isExact: true }));

  it.each([
    ['1/3', '0.3333333333'],
    ['sqrt 2', '1.414213562'],
    ['sin(30 degrees)', '0.5'],
    ['sin(pi)', '0'],
    ['ln(e)', '1'],
    ['15% of $47.83', '$7.17'],
    ['$1000 * (1 + 0.05/12)^360', '$4,467.74'],
    ['72 F to C', '22.2222 °C'],
    ['180 cm in feet and inches', '5 feet 10.87 inches'],
    ['182.879 cm in feet and inches', '6 feet 0 inches'],
    ['1 year in days', '365 days'],
    ['e^100', '2.688117142e+43'],
  ])('%s is about %s', (expression, text) => expect(calculate(expression)).toEqual({ text, isExact: false }));

  it.each([
    ['1/0', /zero/],
    ['5 mod 0', /zero/],
    ['0^-1', /zero/],
    ['9^9^9', /exponent/],
    ['100000!', /factorial/],
    ['99^9999', /500 digits/],
    ['1e999999999', /500 digits/],
    ['1e-99999999999999999', /small/],
    ['5 kg + 3 m', /do not match/],
    ['$5 + €5', /currencies/],
    ['sqrt(-1)', /real/],
    ['ln 0', /positive/],
    ['tan(90°)', /undefined/],
    ['30 C - 20 C in F', /difference/],
    ['2 +', /complete/],
    [`${'sin '.repeat(31)}1`, /30 powers/],
    ['', /complete/],
    ['1,5 + 2', /complete/],
    ['process.exit()', /"process"/],
  ])('refuses %s', (expression, message) => {
    expect(() => calculate(expression)).toThrow(
      expect.objectContaining({ code: 'invalid_request', message: expect.stringMatching(message) }),
    );
  });

  it('agrees with BigInt', () => {
    const whole = fc.bigInt(-(10n ** 30n), 10n ** 30n);
    fc.assert(
      fc.property(whole, whole, whole, fc.bigInt(0n, 9n), (a, b, c, n) => {
        const text = (a * b - c ** n).toLocaleString('en-US');
        expect(calculate(`${a.toLocaleString('en-US')} * ${b} - (${c})^${n}`)).toEqual({ text, isExact: true });
      }),
      quick,
    );
  });

  const phrase = fc.constantFrom(...vocabulary.keys());
  const number = fc.constantFrom(
    '0',
    '1',
    '-1',
    '0.5',
    '7',
    '250',
    '9999',
    '1e499',
    '1e-499',
    'pi',
    '$3',
    '2 km',
    '5%',
    '9 F',
    '30°',
  );
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      number,
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-', '*', '/', '^', 'mod'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(
          fc.constantFrom('sqrt', 'ln', 'log', 'exp', 'tan', 'cos', 'asin', 'acos', 'atan', 'factorial'),
          tie('formula'),
        )
        .map(([name, of]) => `${name}(${of})`),
    ),
  }));
  const soup = fc.array(fc.oneof(phrase, number), { maxLength: 6 }).map((parts) => parts.join(' '));

  it.each([
    ['formulas', formula],
    ['jumbled words', soup],
    ['any text', fc.string({ unit: 'grapheme' })],
  ])('gives a bounded result or a refusal for %s', (_, texts) => {
    fc.assert(
      fc.property(texts, (text) => {
        answerArithmetic(text);
        try {
          return calculate(text).text.length < 800;
        } catch (error) {
          if (hasCode(error, 'invalid_request')) return true;
          throw error;
        }
      }),
      { ...quick, numRuns: 600 },
    );
  });
});
