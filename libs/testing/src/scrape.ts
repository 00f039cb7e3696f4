export interface Series {
  name: string;
  labels: Record<string, string>;
  value: number;
}

/** The series at a server's `/metrics`. */
export async function scrape(url: string): Promise<Series[]> {
  const response = await fetch(`${url}/metrics`);
  if (!response.ok) throw new Error(`${url}/metrics answered ${response.status}`);
  return [...(await response.text()).matchAll(/^(\w+)\{(.*)\} (\S+)$/gm)].map(([, name = '', labels = '', value]) => ({
    name,
    labels: Object.fromEntries([...labels.matchAll(/(\w+)="(.*?)"/g)].map(([, key = '', text = '']) => [key, text])),
    value: Number(value),
  }));
}
