export interface UploadProgress {
  completedBytes: number;
  totalBytes: number;
}

type Report = (sentBytes: number) => void;

/** As much of XMLHttpRequest as is used, since Node's types lack it. */
interface BrowserRequest {
  status: number;
  responseText: string;
  upload: { onprogress: ((event: { loaded: number }) => void) | null };
  onloadend: (() => void) | null;
  open(method: string, url: string): void;
  setRequestHeader(name: string, value: string): void;
  getAllResponseHeaders(): string;
  send(body: FormData): void;
  abort(): void;
}

function sendFromBrowser(sender: BrowserRequest, request: Request, form: FormData, report: Report): Promise<Response> {
  request.signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    sender.open(request.method, request.url);
    request.headers.forEach((value, name) => {
      // The form is encoded anew, with another boundary.
      if (name !== 'content-type') sender.setRequestHeader(name, value);
    });
    sender.upload.onprogress = ({ loaded }) => report(loaded);
    sender.onloadend = () => {
      const lines = sender.getAllResponseHeaders().matchAll(/^([^:]+): (.*)\r\n/gm);
      const headers = [...lines].map(([, name = '', value = '']): [string, string] => [name, value]);
      if (sender.status === 0) reject(new Error('The upload got no answer.'));
      else resolve(new Response(sender.responseText || null, { status: sender.status, headers }));
    };
    request.signal.addEventListener('abort', () => sender.abort());
    sender.send(form);
  });
}

function sendCounted(request: Request, report: Report): Promise<Response> {
  let sentBytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      report((sentBytes += chunk.length));
      controller.enqueue(chunk);
    },
  });
  const counted = { body: request.body?.pipeThrough(counter), duplex: 'half' } as const;
  return fetch(request, counted);
}

/** A `fetch` for one form, which reports how much of its file has been sent. */
export function uploadTransport(
  form: FormData,
  totalBytes: number,
  onProgress: (progress: UploadProgress) => void,
): (request: Request) => Promise<Response> {
  const report: Report = (sentBytes) => onProgress({ completedBytes: Math.min(sentBytes, totalBytes), totalBytes });
  const { XMLHttpRequest: Sender } = globalThis as unknown as { XMLHttpRequest?: new () => BrowserRequest };
  return (request) => (Sender ? sendFromBrowser(new Sender(), request, form, report) : sendCounted(request, report));
}
