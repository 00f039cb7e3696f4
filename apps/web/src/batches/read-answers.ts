export interface Answer {
  line: number;
  model: string;
  input: Record<string, string>;
  output: string | null;
  exactMatch: number | null;
  error: string | null;
}

export interface AnsweredRow {
  line: number;
  input: Answer['input'];
  answers: Map<string, Answer>;
}

/**
 * The first rows of a run's JSONL results, each with the answers of all models. The results come model by model and
 * may be far too many to hold, so later rows are dropped as they pass, and reading stops when the last model is in.
 */
export async function readAnswers(
  body: ReadableStream<Uint8Array>,
  lastModel: string | undefined,
  limit: number,
): Promise<AnsweredRow[]> {
  const rows = new Map<number, AnsweredRow>();
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let [rest, ofLastModel] = ['', 0];
  while (ofLastModel < limit) {
    const { value } = await reader.read();
    if (!value) break;
    const lines = (rest + decoder.decode(value, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    for (const text of lines) {
      const answer = JSON.parse(text) as Answer;
      const { line, input, model } = answer;
      if (!rows.has(line) && rows.size < limit) rows.set(line, { line, input, answers: new Map() });
      rows.get(line)?.answers.set(model, answer);
      if (model === lastModel) ofLastModel++;
    }
  }
  await reader.cancel();
  return [...rows.values()].sort((one, other) => one.line - other.line);
}
