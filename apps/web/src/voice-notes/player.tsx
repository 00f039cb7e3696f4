import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useCallback, useState } from 'react';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';

function Audio({ sound }: { sound: Blob }): ReactNode {
  const [isUnplayable, setUnplayable] = useState(false);
  const attach = useCallback(
    (audio: HTMLAudioElement) => {
      const url = URL.createObjectURL(sound);
      audio.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [sound],
  );
  return isUnplayable ? (
    <Text size="sm" c="dimmed">
      This browser cannot play the recording. Download it to listen.
    </Text>
  ) : (
    <audio ref={attach} controls aria-label="Recording" style={{ width: '100%' }} onError={() => setUnplayable(true)} />
  );
}

/** The file is fetched whole, since an audio element cannot send the token. */
export function Player({ id }: { id: string }): ReactNode {
  const api = useApi();
  const sound = useQuery({
    queryKey: ['voice-notes', id, 'file'],
    queryFn: async ({ signal }) =>
      (await api.GET('/api/voice-notes/{id}/file', { params: { path: { id } }, parseAs: 'blob', signal })).data,
    // Reading it again would stop it in mid-play.
    staleTime: 'static',
    gcTime: 0,
  });
  return <Loaded query={sound}>{(blob) => <Audio sound={blob} />}</Loaded>;
}
