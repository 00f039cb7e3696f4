import { unzipSync } from 'fflate';

export async function exportOf(url: string, { token }) {
  const response = await fetch(`${url}/api/me/export`, { headers: { authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error(`The export answered ${response.status}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

export function filesOf(zip: Buffer) {
  return Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]));
}

/** The records of each part by their ids, and each original file in base64. */
export function contentsOf(zip: Buffer) {
  const entries = Object.entries(filesOf(zip)).flatMap(([name, bytes]) => {
    if (name.startsWith('files/')) return [[name, bytes.toString('base64')]];
    if (!name.endsWith('.jsonl')) return [];
    const lines = bytes.toString().split('\n').filter(Boolean);
    return [[name, Object.fromEntries(lines.map((line) => [JSON.parse(line).id, JSON.parse(line)]))]];
  });
  return Object.fromEntries(entries);
}
