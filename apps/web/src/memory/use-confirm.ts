import type { UseMutationResult } from '@tanstack/react-query';
import { useWrite } from '../records/use-write';
import { useApi } from '../session/use-api';
import { notifyDone } from '../shared/notify';

export function useConfirm(id: string): UseMutationResult<unknown, Error, void> {
  const api = useApi();
  return useWrite(async () => {
    await api.POST('/api/knowledge/{id}/confirm', { params: { path: { id } } });
    notifyDone('Confirmed.');
  });
}
