const SIGNATURES = [
  { mediaType: 'audio/wav', extension: 'wav', opening: /^(RIFF|RF64).{4}WAVE/s },
  { mediaType: 'audio/ogg', extension: 'ogg', opening: /^OggS/ },
  // eslint-disable-next-line no-control-regex -- the signature of EBML
  { mediaType: 'audio/webm', extension: 'webm', opening: /^\x1aE\xdf\xa3/ },
  { mediaType: 'audio/mp4', extension: 'm4a', opening: /^.{4}ftyp(?!hei|avi|mif)/s },
  { mediaType: 'audio/flac', extension: 'flac', opening: /^fLaC/ },
  // A tag, or a frame of layer II or III. Some encoders pad the start with zeros.
  { mediaType: 'audio/mpeg', extension: 'mp3', opening: /^\0*(ID3|\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd])/ },
];

/** By its content, as browsers and phones name recordings in many ways. */
export function audioTypeOf(content: Buffer): { mediaType: string; extension: string } | undefined {
  const head = content.toString('latin1', 0, 4096);
  return SIGNATURES.find(({ opening }) => opening.test(head));
}
