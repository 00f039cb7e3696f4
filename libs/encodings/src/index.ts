export { isDamagedUtf8 } from './damaged-utf8';
export { isEncoding } from './is-encoding';
export { legacyEncoding } from './legacy-encoding';
export { markedEncoding, unmarkedUtf16 } from './marked-encoding';
export { proseEncoding, proseUtf16 } from './prose-encoding';
