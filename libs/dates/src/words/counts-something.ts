const MEASURE =
  /^(?: ?%|[ -](?:percent|people|cup|tsp|tbsp|inch|mile|km|kg|lb|off|price|point|floor|another|on[ -](?:one|1)|of (?!the clock))\b)/;
const STREET =
  /^ (?:[a-z_']+ ){0,2}(?:street|st|road|rd|avenue|ave|lane|boulevard|blvd|square|plaza|terrace|broadway)\b/;
const LINKED = /^ (?:at|in|on|to|with|for|near|by|and|the)\b/;
const PLURAL =
  /^ (?!(?:this|thanks|works|sounds|suits|discuss|tues|weds|thurs|hours|[a-z]+days|perhaps|plus|unless|pls|yes|was|lets)\b)[a-z]{2,}s\b/;

/** Whether the words after a number make it a quantity or an address: "at 2 houses", "at 10 Downing Street". */
export const countsSomething = (after: string, expectsHour = false): boolean =>
  MEASURE.test(after) || (!expectsHour && PLURAL.test(after)) || (STREET.test(after) && !LINKED.test(after));
