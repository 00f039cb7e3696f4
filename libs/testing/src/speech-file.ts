import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { located } from './located';

/** English in a synthetic voice, which sounds the same on every call. */
export function speechFile(text: string, format: 'wav' | 'mp3' | 'm4a' | 'ogg' | 'webm'): Buffer {
  const venv = located('faster-whisper');
  const parameters = ['tools/servers/whisper/speak.py', join(venv, 'voice.onnx'), format];
  return execFileSync(join(venv, 'bin/python'), parameters, { input: text, maxBuffer: Infinity });
}
