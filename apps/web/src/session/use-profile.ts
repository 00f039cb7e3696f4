import type { Schemas } from '@edgeai/client';
import { useMutation, type UseMutationResult, useQueryClient, useSuspenseQuery } from '@tanstack/react-query';
import { useApi } from './use-api';

type Profile = Schemas['Profile'];

export function useProfile(): Profile {
  const api = useApi();
  return useSuspenseQuery({ queryKey: ['me'], queryFn: async () => (await api.GET('/api/me')).data }).data;
}

export function useProfileChange(): UseMutationResult<Profile, Error, Schemas['ProfileChanges']> {
  const api = useApi();
  const queries = useQueryClient();
  return useMutation({
    mutationFn: async (body: Schemas['ProfileChanges']) => (await api.PATCH('/api/me', { body })).data,
    onSuccess: (profile) => queries.setQueryData(['me'], profile),
  });
}
