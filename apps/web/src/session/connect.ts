import { type Client, createClient } from '@edgeai/client';
import { dropRefused } from './credential';

async function refusalNotice(response: Response): Promise<string> {
  return (await response.clone().text()).includes('token_expired')
    ? 'Your sign-in has expired. Open a new link, or paste a new token.'
    : 'This server does not accept that token or key. It may have been revoked.';
}

/** A client for this page's own server. Any call that finds the token refused signs the user out. */
export function connect(token: string): Client {
  const client = createClient({ url: location.origin, token });
  client.use({
    async onResponse({ response }) {
      if (response.status === 401) dropRefused(token, await refusalNotice(response));
    },
  });
  return client;
}
