export interface Coordinates {
  latitude: number;
  longitude: number;
}

export interface Place extends Coordinates {
  name: string;
  /** The state or province, in the United States, Canada and Australia. */
  region?: string;
  /** Its English name. Empty for a place given as coordinates. */
  country: string;
  /** An IANA name. */
  timeZone: string;
}

/** Tells a place from its namesakes: "Paris, Texas, United States". */
export function labelOf({ name, region, country }: Place): string {
  return [...new Set([name, region, country])].filter(Boolean).join(', ');
}
