import { upload } from '@edgeai/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useApi } from '../session/use-api';

const HEAD_BYTES = 512 * 1024;
const LINE_FEED = 10;

/** Cut at a line, so that no character is left in halves. */
async function headOf(file: File): Promise<Blob> {
  if (file.size <= HEAD_BYTES) return file;
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  return file.slice(0, Math.max(head.lastIndexOf(LINE_FEED), 0) || HEAD_BYTES);
}

/** The columns of a table, as the server will read them. */
export function useColumns(file: File, encoding: string | undefined): UseQueryResult<string[]> {
  const api = useApi();
  return useQuery({
    queryKey: ['columns', file.name, file.size, file.lastModified, encoding],
    queryFn: async ({ signal }) =>
      (await upload(api, '/api/runs/columns', { file: await headOf(file), encoding }, { signal })).data.columns,
    staleTime: 'static',
    gcTime: 0,
  });
}
