const REVOKE_MILLISECONDS = 60_000;

function fileNameOf({ headers }: Response): string | undefined {
  const disposition = headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
}

/** Saves the answer to a call made with `parseAs: 'blob'`. A plain link could not carry the token. */
export async function saveDownload(
  call: Promise<{ data: Blob; response: Response }>,
  fallbackName: string,
): Promise<void> {
  const { data, response } = await call;
  const link = document.createElement('a');
  // Under its own type, an uploaded HTML file could be opened as a page of this origin.
  link.href = URL.createObjectURL(new Blob([data], { type: 'application/octet-stream' }));
  link.download = fileNameOf(response) ?? fallbackName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_MILLISECONDS);
}
