/** A label with less confidence than this is a guess, and nothing is changed on it alone. */
export const SURE_ENOUGH = 0.8;
