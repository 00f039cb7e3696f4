import { spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** Makes the pipes of a command pass for a terminal, which needs no program besides Node. */
export const AS_TERMINAL = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(
    'for (const name of ["stdin", "stdout", "stderr"]) Object.assign(process[name], { isTTY: true, columns: 100 })',
  )}`,
};

/** Runs the built command to its end, and keeps its two outputs apart. */
export async function runCommand(
  parameters,
  environment = {},
  input: string | Buffer = '',
  entry = resolve('dist/edgeai.js'),
) {
  const env = { PORT: '0', EDGEAI_MODE: 'none', EDGEAI_EMBEDDING_MODEL: 'none', ...environment };
  const child = spawn(process.execPath, [entry, ...parameters], { env });
  // A command that fails early does not read its input.
  child.stdin.on('error', (error) => expect(error.code).toBe('EPIPE')).end(input);
  const closed = new Promise((done) => child.on('close', done));
  const [bytes, errors] = await Promise.all(
    [child.stdout, child.stderr].map(async (stream) => Buffer.concat(await stream.toArray())),
  );
  const result = { code: await closed, stdout: bytes.toString(), stderr: errors.toString() };
  return Object.defineProperty(result, 'bytes', { value: bytes });
}
