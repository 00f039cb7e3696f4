import { limitTests, wordPackage, zipFile } from '@edgeai/testing';
import { read } from './read.fixture';
import { SectionWriter } from './sections/section-writer';
import { Archive } from './word/archive';

const PAGE = 'x'.repeat(16_000);

function writePages(count, textOf) {
  const writer = new SectionWriter(() => undefined);
  for (let page = 1; page <= count; page++) {
    writer.write(textOf(page));
    writer.startPage(page);
  }
}

/** Opens an archive of about `packedBytes`, whose directory claims `unpacked(its size)`. */
function openClaiming(packedBytes, unpacked) {
  const zip = zipFile({ entry: Buffer.alloc(packedBytes) }, 0);
  const header = zip.lastIndexOf('PK\x01\x02');
  // Only a deflated entry may differ from its packed size.
  zip.writeUInt16LE(8, header + 10);
  zip.writeUInt32LE(unpacked(zip.length), header + 24);
  return Archive.open(zip);
}

// The document, its body, the paragraph, its run and the text are five levels.
const nestedWord = (levels) =>
  wordPackage(`${'<w:sdt>'.repeat(levels - 5)}<w:p><w:r><w:t>a</w:t></w:r></w:p>${'</w:sdt>'.repeat(levels - 5)}`);
const bomb = (attempts) => ({ refusal: /zip bomb/, attempts });

test.each(
  limitTests('Documents', {
    Text: {
      refusal: /characters of text/,
      attempts: (size) =>
        writePages(Math.ceil(size / PAGE.length), (page) => PAGE.slice(0, size - (page - 1) * PAGE.length)),
    },
    Sections: { refusal: /sections/, attempts: (size) => writePages(size, () => 'x') },
    'Nesting of HTML': { refusal: /nested/, attempts: (size) => read(`<html>${'<div>'.repeat(size - 1)}a`) },
    'Nesting in a Word file': { refusal: /nested/, attempts: (size) => read(nestedWord(size)) },
    'Entries of a Word archive': bomb((size) =>
      Archive.open(zipFile(Object.fromEntries(Array.from({ length: size }, (_, at) => [at, ''])), 0)),
    ),
    'What a small Word archive unpacks to': bomb((size) => openClaiming(100, () => size)),
    'What a larger one unpacks to': bomb((times) => openClaiming(2 ** 20, (size) => size * times)),
    'What any one unpacks to': bomb((size) => openClaiming(11 * 2 ** 20, () => size)),
  }),
)('%s', (_name, check) => check());
