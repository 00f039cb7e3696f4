import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';

/** Reads again all that is on the screen, since a record shows in lists, in search and on its own. */
export function useRefresh(): () => Promise<void> {
  const queries = useQueryClient();
  return () => queries.invalidateQueries({ predicate: ({ queryKey, meta }) => queryKey[0] !== 'me' && !meta?.fixed });
}

/** A write that stays pending until the screen shows its result. */
export function useWrite<Input = void>(
  write: (input: Input) => Promise<unknown>,
  meta?: { inline: true },
): UseMutationResult<unknown, Error, Input> {
  return useMutation({ mutationFn: write, onSuccess: useRefresh(), meta });
}
