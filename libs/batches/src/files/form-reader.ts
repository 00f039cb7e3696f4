/** Reads a form, handing its file to `save` as it arrives. The other fields may come after the file. */
export type FormReader = <Saved>(
  save: (fileName: string, content: AsyncIterable<Buffer>) => Promise<Saved>,
) => Promise<{ upload: Saved; fields: Record<string, unknown> }>;
