// Stores each turn of long conversations as a journal entry, and asks their questions: npm run eval:recall -- FILE
import { readJsonLines } from '../read-json-lines';
import { conversationSchema } from './conversation-schema';
import { indexed, mean, search, withSearch } from './searching';

const conversations = readJsonLines(
  process.argv.slice(2).find((each) => !each.startsWith('--')),
  conversationSchema,
);
await withSearch(async (deployment) => {
  const counts: { found: number; wanted: number }[] = [];
  for (const { turns, questions } of conversations) {
    const user = await deployment.user();
    const turnOf = new Map<string, string>();
    for (const { id, when, speaker, text } of turns) {
      const entry = (await user.post('/api/journal', { text: `${speaker}: ${text}`, writtenAt: when })) as {
        id: string;
      };
      turnOf.set(entry.id, id);
    }
    await indexed(user);
    for (const { question, evidence } of questions.filter((each) => each.evidence.length > 0)) {
      const top = (await search(user, question, 'journal')).map(({ id }) => turnOf.get(id));
      counts.push({ found: evidence.filter((id) => top.includes(id)).length, wanted: evidence.length });
    }
  }
  const byQuestion = mean(counts.map(({ found, wanted }) => found / wanted));
  const pooled = mean(counts.map(({ found }) => found)) / mean(counts.map(({ wanted }) => wanted));
  console.log(`Evidence turns in the top 10: ${byQuestion.toFixed(4)}, as a mean over ${counts.length} questions`);
  console.log(`With every evidence turn counted alike: ${pooled.toFixed(4)}`);
});
