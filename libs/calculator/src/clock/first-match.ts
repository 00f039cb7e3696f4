export type Groups = Partial<Record<string, string>>;

/** Makes a reader of whole messages, which gives the named groups of the first form that fits. */
export function firstMatch(...forms: string[]): (text: string) => Groups | undefined {
  const patterns = forms.map((form) => new RegExp(`^(?:${form})$`, 'i'));
  return (text) => {
    for (const pattern of patterns) {
      const match = pattern.exec(text);
      if (match) return match.groups ?? {};
    }
    return undefined;
  };
}
