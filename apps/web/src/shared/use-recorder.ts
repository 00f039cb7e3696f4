import { useEffect, useRef, useState } from 'react';
import { notifyFailure } from './notify';

const REFUSALS: Record<string, string> = {
  NotAllowedError: 'The browser does not let this page use the microphone. Allow it in the site settings.',
  NotFoundError: 'No microphone was found.',
};

async function openMicrophone(): Promise<MediaStream> {
  if (!isSecureContext) throw new Error('A browser offers the microphone only over HTTPS, or on localhost.');
  return navigator.mediaDevices.getUserMedia({ audio: true }).catch((cause: unknown) => {
    throw new Error(REFUSALS[(cause as Error).name] ?? 'The microphone could not be opened.', { cause });
  });
}

function release(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** Records from the microphone. `seconds` is set while it does. Leaving the screen turns the microphone off. */
export function useRecorder(onRecorded: (file: File) => void): {
  seconds?: number;
  start: () => void;
  finish: () => void;
} {
  const [seconds, setSeconds] = useState<number>();
  const state = useRef<{ isMounted: boolean; recorder?: MediaRecorder }>({ isMounted: false });
  useEffect(() => {
    const { current } = state;
    current.isMounted = true;
    return () => {
      current.isMounted = false;
      current.recorder?.stop();
    };
  }, []);

  async function record(): Promise<void> {
    const stream = await openMicrophone();
    const { current } = state;
    // The question of permission can outlast the screen, or a second click.
    if (!current.isMounted || current.recorder) {
      release(stream);
      return;
    }
    const recorder = (current.recorder = new MediaRecorder(stream));
    const parts: Blob[] = [];
    const began = Date.now();
    recorder.ondataavailable = ({ data }) => {
      parts.push(data);
      setSeconds(Math.round((Date.now() - began) / 1000));
    };
    recorder.onstop = () => {
      release(stream);
      current.recorder = undefined;
      setSeconds(undefined);
      const type = parts[0]?.type.split(';')[0] ?? '';
      if (current.isMounted) onRecorded(new File(parts, `Recording.${type.split('/')[1] ?? 'webm'}`, { type }));
    };
    recorder.start(1000);
    setSeconds(0);
  }

  return { seconds, start: () => void record().catch(notifyFailure), finish: () => state.current.recorder?.stop() };
}
