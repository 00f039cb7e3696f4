import { audioTypeOf } from './audio-type';

const typeOf = (opening) => audioTypeOf(Buffer.from(opening, 'latin1'));

test.each([
  ['RIFF\n\r\0\0WAVEfmt ', 'audio/wav', 'wav'],
  ['RF64\xff\xff\xff\xffWAVE', 'audio/wav', 'wav'],
  ['OggS\0\x02', 'audio/ogg', 'ogg'],
  ['\x1aE\xdf\xa3\x9f', 'audio/webm', 'webm'],
  ['\0\0\0\x1cftypM4A ', 'audio/mp4', 'm4a'],
  ['\0\0\0\nftyp3gp4', 'audio/mp4', 'm4a'],
  ['fLaC\0', 'audio/flac', 'flac'],
  ['ID3\x04', 'audio/mpeg', 'mp3'],
  ['\xff\xfb\x90', 'audio/mpeg', 'mp3'],
  ['\0\0\0\xff\xf3\x40', 'audio/mpeg', 'mp3'],
])('%j opens %s', (opening, mediaType, extension) => {
  expect(typeOf(opening)).toMatchObject({ mediaType, extension });
});

test.each([
  ['nothing', ''],
  ['zeros', '\0'.repeat(5000)],
  ['text that names a format', 'About OggS and ID3'],
  ['UTF-16 text', '\xff\xfeH\0i\0'],
  ['JPEG', '\xff\xd8\xff\xe0'],
  ['WebP', 'RIFF\0\0\0\0WEBP'],
  ['HEIC', '\0\0\0\x18ftypheic'],
  ['AVIF', '\0\0\0\x18ftypavif'],
  ['a cut header', 'RIFF\0\0'],
])('%s is no recording', (_name, opening) => {
  expect(typeOf(opening)).toBeUndefined();
});
