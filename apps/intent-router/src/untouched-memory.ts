import type { Memory } from '@edgeai/memory';

/** The same memory, except that recalling a fact does not count as using it, which would keep it from fading. */
export function untouchedMemory(memory: Memory): Memory {
  const recall = Object.create(memory.recall) as Memory['recall'];
  recall.use = async (userId, facts) => {
    const current = new Set((await memory.facts.current(userId)).map(({ id }) => id));
    return Promise.all(facts.filter(({ id }) => current.has(id)).map(({ id }) => memory.knowledge.get(userId, id)));
  };
  return { ...memory, recall };
}
