import type { Client } from './create-client';
import type { paths } from './schema';
import { type UploadProgress, uploadTransport } from './upload-transport';

export type UploadForm<Path extends keyof paths> = paths[Path] extends {
  post: { requestBody: { content: { 'multipart/form-data': infer Form } } };
}
  ? Form
  : never;

export type UploadPath = { [Path in keyof paths]: [UploadForm<Path>] extends [never] ? never : Path }[keyof paths];

type JsonOf<Answer> = Answer extends { content: { 'application/json': infer Result } } ? Result : never;
type Responses<Path extends UploadPath> = paths[Path]['post']['responses'];
type UploadResult<Path extends UploadPath> = JsonOf<Responses<Path>[keyof Responses<Path> & (200 | 201)]>;

export interface UploadOptions {
  /** For a `Blob`. A `File` has its own. */
  fileName?: string;
  signal?: AbortSignal;
  /** `fetch` cannot report this in a browser, so with it the client's own `fetch` is not used. */
  onProgress?: (progress: UploadProgress) => void;
}

type Field = Blob | string | number | boolean | string[] | null | undefined;

/** Sends a multipart form, such as `upload(client, '/api/documents', { file, title })`. */
export async function upload<Path extends UploadPath>(
  client: Client,
  path: Path,
  fields: UploadForm<Path>,
  { fileName, signal, onProgress }: UploadOptions = {},
): Promise<{ data: UploadResult<Path>; response: Response }> {
  const { file, ...others } = fields as { file: Blob } & Record<string, Field>;
  const body = new FormData();
  for (const [name, value] of Object.entries(others)) {
    if (value !== undefined && value !== null) body.set(name, value instanceof Blob ? value : String(value));
  }
  if (fileName === undefined) body.set('file', file);
  else body.set('file', file, fileName);
  // The types of openapi-fetch want the fields as an object, where its code wants the form.
  const post = client.POST as (path: string, init: object) => Promise<{ data: unknown; response: Response }>;
  const init = {
    body,
    signal,
    // eslint-disable-next-line no-restricted-syntax -- to be able to follow a redirect, Node would keep the whole file in memory
    redirect: 'error',
    ...(onProgress && { fetch: uploadTransport(body, file.size, onProgress) }),
  };
  const { data, response } = await post(path, init);
  return { data: data as UploadResult<Path>, response };
}
