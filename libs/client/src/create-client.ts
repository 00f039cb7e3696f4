import createFetchClient, {
  type Client as FetchClient,
  type ClientPathsWithMethod,
  type FetchResponse,
  type MaybeOptionalInit,
} from 'openapi-fetch';
import { ApiError } from './api-error';
import { refusalOf } from './refusal-of';
import type { paths } from './schema';

export interface ClientOptions {
  /** Such as `http://127.0.0.1:8080`. */
  url: string;
  /** A JWT or an API key. */
  token: string;
  fetch?: (request: Request) => Promise<Response>;
}

type Json = 'application/json';
type Method = 'get' | 'post' | 'patch' | 'delete';

/** openapi-fetch's own signature, less the outcome that is thrown here. */
type Call<Verb extends Method> = <
  Path extends ClientPathsWithMethod<FetchClient<paths>, Verb>,
  Init extends MaybeOptionalInit<paths[Path], Verb>,
>(
  path: Path,
  ...init: undefined extends Init ? [(Init & Record<string, unknown>)?] : [Init & Record<string, unknown>]
) => Promise<Extract<FetchResponse<NonNullable<paths[Path][Verb]>, Init, Json>, { data: unknown }>>;

/** Each call gives `{ data, response }`, or throws an `ApiError`. An aborted one throws the signal's reason. */
export interface Client extends Pick<FetchClient<paths>, 'use' | 'eject'> {
  GET: Call<'get'>;
  POST: Call<'post'>;
  PATCH: Call<'patch'>;
  DELETE: Call<'delete'>;
}

/** Node stops heeding the signal of a request that has been collected as garbage, even while its body is being read. */
const requestsByBody = new WeakMap<object, Request>();

export function createClient({ url, token, fetch }: ClientOptions): Client {
  const baseUrl = url.replace(/\/+$/, '');
  const client = createFetchClient<paths, Json>({ baseUrl, fetch, headers: { authorization: `Bearer ${token}` } });
  client.use({
    async onResponse({ request, response }) {
      if (response.body) requestsByBody.set(response.body, request);
      if (!response.ok) throw await refusalOf(response);
    },
    onError({ request, error }) {
      request.signal.throwIfAborted();
      const detail = `No server answers at ${baseUrl || 'this address'}.`;
      return new ApiError({ status: 0, code: 'unreachable', detail }, { cause: error });
    },
  });
  return client as Client;
}
