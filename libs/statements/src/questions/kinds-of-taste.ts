import { tasteSlot } from '../rules/tastes';
import { listOf } from '../words/word-list';

const KINDS: Record<string, string> = {
  food: `pizza, pasta, sushi, ramen, curry, tacos, burgers, steak, chicken, fish, seafood, cheese, chocolate, ice cream, cake, bread, rice,
    noodles, soup, salad, eggs, olives, mushrooms, onions, garlic, tomatoes, broccoli, sprouts, coriander, cilantro, liquorice, marmite,
    apples, bananas, mangoes, strawberries, fruit, vegetables, dumplings, pancakes, spicy food, thai food, indian food, mexican food`,
  drink: 'tea, green tea, coffee, espresso, hot chocolate, beer, wine, red wine, white wine, cider, whisky, gin, juice',
  music:
    'jazz, blues, rock, pop, metal, punk, folk, soul, funk, reggae, techno, hip hop, rap, opera, classical music, country music',
  sport:
    'football, soccer, rugby, tennis, cricket, golf, basketball, baseball, hockey, running, swimming, cycling, climbing, skiing',
};

/** The attributes of the tastes that are known to be of a kind, such as "food". */
export function tastesOfKind(kind: string): string[] {
  return Object.hasOwn(KINDS, kind) ? listOf(KINDS[kind] ?? '').map(tasteSlot) : [];
}
