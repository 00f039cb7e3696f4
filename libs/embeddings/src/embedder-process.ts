import { answerParent } from '@edgeai/subprocess';
import { MiniLm } from './onnx/mini-lm';
import type { Request } from './onnx/request';

const [folder = '', threads] = process.argv.slice(2);
let loading: Promise<MiniLm> | undefined;

answerParent(async ({ task, texts }: Request) => {
  const model = await (loading ??= MiniLm.load(folder, Number(threads)));
  return task === 'count' ? texts.map((text) => model.tokensOf(text).length) : model.embed(texts);
});
