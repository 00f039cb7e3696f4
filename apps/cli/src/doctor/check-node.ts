import { messageOf } from '@edgeai/errors';
import { loadSqlite } from '@edgeai/store';
import { failed, type Finding, ok } from './finding';

export async function checkNode(needsSqlite: boolean): Promise<Finding> {
  const { node } = process.versions;
  const [major = 0, minor = 0] = node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    return failed(`Node ${node} is too old.`, 'Install Node 20.19 or newer.');
  try {
    if (needsSqlite) (await loadSqlite())(':memory:').close();
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    return failed(
      `SQLite does not load on Node ${node}: ${reason ?? ''}`,
      'Run npm rebuild better-sqlite3 where EdgeAI is installed.',
    );
  }
  return ok(`Node ${node} on ${process.platform} ${process.arch}.`);
}
