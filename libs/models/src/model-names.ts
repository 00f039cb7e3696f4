export function canonicalModelName(name: string): string {
  const short = name.toLowerCase().replace(/^(registry\.ollama\.ai\/)?(library\/)?/, '');
  return /:[^/]*$/.test(short) ? short : `${short}:latest`;
}

export function isSameModel(one: string, other: string | undefined): boolean {
  return other !== undefined && canonicalModelName(one) === canonicalModelName(other);
}
