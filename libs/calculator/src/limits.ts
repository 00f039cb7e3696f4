/** Together these bound the work of any calculation. */
export const limits = {
  length: 1000,
  nesting: 20,
  functions: 30,
  exponent: 10_000,
  digits: 500,
  factorial: 250,
  root: 100,
};
