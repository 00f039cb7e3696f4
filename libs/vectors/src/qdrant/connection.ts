import { QdrantClient } from '@qdrant/js-client-rest';
import { translated } from './qdrant-errors';

export interface QdrantLocation {
  qdrantUrl: string;
  apiKey?: string;
  timeoutMs: number;
}

/** The client has one time limit for all its calls, so each limit needs a connection of its own. */
export class Connection {
  private readonly client: QdrantClient;

  constructor({ qdrantUrl, apiKey, timeoutMs }: QdrantLocation) {
    const url = new URL(qdrantUrl);
    this.client = new QdrantClient({
      url: url.origin,
      // The client would drop the URL's path, and take a URL without a port to mean 6333.
      prefix: url.pathname.replace(/\/+$/, ''),
      port: url.protocol === 'https:' ? 443 : 80,
      // With its `apiKey` option it writes a warning to the console for plain HTTP, which is usual inside a cluster.
      headers: apiKey ? { 'api-key': apiKey } : {},
      timeout: timeoutMs,
      checkCompatibility: false,
    });
  }

  async call<Result>(request: (client: QdrantClient) => Promise<Result>): Promise<Result> {
    try {
      return await request(this.client);
    } catch (error) {
      throw translated(error);
    }
  }
}
