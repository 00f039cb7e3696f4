import { createHash } from 'node:crypto';
import { constants, deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
const md5 = (...parts: Buffer[]): Buffer => createHash('md5').update(Buffer.concat(parts)).digest();

interface PdfOptions {
  title?: string;
  /** Encrypts the file. An empty password leaves only the owner's. */
  password?: string;
  /** The filter that the contents are already encoded with. */
  filter?: string;
  /** The dictionary of the font /F, in place of Helvetica. */
  font?: string;
}

/** OpenSSL 3 no longer offers it. */
function rc4(key: Buffer, data: Buffer): Buffer {
  const state = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
  const swap = (one: number, other: number): number => {
    const [first, second] = [state.readUInt8(one), state.readUInt8(other)];
    [state[one], state[other]] = [second, first];
    return (first + second) % 256;
  };
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state.readUInt8(i) + key.readUInt8(i % key.length)) % 256));
  let j = 0;
  return Buffer.from(
    data.map((byte, at) => {
      const i = (at + 1) % 256;
      j = (j + state.readUInt8(i)) % 256;
      return byte ^ state.readUInt8(swap(i, j));
    }),
  );
}

/** Revision 2 of the standard security handler. */
function pdfEncryption(password: string): { trailer: string; encrypt: (object: number, data: Buffer) => Buffer } {
  const padding = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
  const padded = (text: string): Buffer => Buffer.concat([latin1(text), padding], 32);
  const owner = rc4(md5(padded('owner')).subarray(0, 5), padded(password));
  const key = md5(padded(password), owner, Buffer.from('c0ffffff', 'hex'), latin1('id')).subarray(0, 5);
  const checks = `/O <${owner.toString('hex')}> /U <${rc4(key, padding).toString('hex')}>`;
  return {
    trailer: `/ID [(id) (id)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -64 ${checks} >>`,
    encrypt: (object, data) => rc4(md5(key, Buffer.from([object, object >> 8, 0, 0, 0])).subarray(0, 10), data),
  };
}

/** A PDF from one content stream a page, which can use the font /F and the image /I. */
export function drawnPdf(contents: string[], { title, password, filter, font }: PdfOptions = {}): Buffer {
  const encryption = password === undefined ? undefined : pdfEncryption(password);
  const stream = (object: number, entries: string, data: string): string =>
    `<< ${entries} /Length ${data.length} >>\nstream\n${encryption?.encrypt(object, latin1(data)).toString('latin1') ?? data}\nendstream`;
  const image = '/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${contents.length} /Kids [${contents.map((_, index) => `${6 + index * 2} 0 R`).join(' ')}] >>`,
    font ?? '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    contents.some((content) => content.includes('/I Do')) ? stream(4, image, '\x80') : 'null',
    title === undefined ? '<< >>' : `<< /Title (${title}) >>`,
    ...contents.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents ${7 + index * 2} 0 R /Resources << /Font << /F 3 0 R >> /XObject << /I 4 0 R >> >> >>`,
      stream(7 + index * 2, filter === undefined ? '' : `/Filter ${filter}`, content),
    ]),
  ];
  let [body, table] = ['%PDF-1.4\n', `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `<< /Size ${objects.length + 1} /Root 1 0 R /Info 5 0 R ${encryption?.trailer ?? ''} >>`;
  return latin1(`${body}${table}trailer\n${trailer}\nstartxref\n${body.length}\n%%EOF\n`);
}

/** The bytes 0x80 to 0x9f of the PDF's WinAnsi encoding. */
const WIN_ANSI = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Draws one line of Western European text, for `drawnPdf`. */
export function pdfLine(text: string, { x = 72, y = 720, size = 10 } = {}): string {
  const encoded = text.replace(/[\u0100-\uffff]/g, (character) => {
    if (!WIN_ANSI.includes(character)) throw new Error(`The sample PDF's font has no "${character}".`);
    return String.fromCharCode(0x80 + WIN_ANSI.indexOf(character));
  });
  return `BT /F ${size} Tf ${x} ${y} Td (${encoded.replace(/[\\()]/g, '\\$&')}) Tj ET\n`;
}

const SCAN = 'q 595 0 0 842 0 0 cm /I Do Q';

function typeset(text: string): string {
  const lines = text.split('\n').flatMap((line) => line.match(/\S.{0,79}(?= |$)|\S{1,80}/g) ?? ['']);
  // Text that runs off the page is not extracted, so a long page gets smaller type.
  const step = Math.min(12, 640 / lines.length);
  return lines.map((line, index) => pdfLine(line, { y: 720 - index * step, size: step / 1.2 })).join('');
}

/** One text a page, wrapped into lines. An empty text makes a scanned page. */
export function pdfFile(pages: string[], options: PdfOptions = {}): Buffer {
  return drawnPdf(
    pages.map((text) => (text === '' ? SCAN : typeset(text))),
    options,
  );
}

export function scannedPdf(): Buffer {
  return pdfFile(['', '']);
}

export function lockedPdf(): Buffer {
  return pdfFile(['The safe opens with 4711.'], { password: 'secret' });
}

export function zipFile(entries: Record<string, string | Buffer>, level: 0 | 6 = 6): Buffer {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(entries).map(([name, data]) => [name, Buffer.from(data)])), { level }),
  );
}

/** A Word file from the XML of its body, and of parts such as `styles` and `footnotes`. */
export function wordPackage(body: string, parts: Record<string, string> = {}): Buffer {
  const schemas = 'http://schemas.openxmlformats.org';
  const root = (name: string, xml: string): string =>
    `<?xml version="1.0" encoding="UTF-8"?><w:${name} xmlns:w="${schemas}/wordprocessingml/2006/main">${xml}</w:${name}>`;
  const relations = (targets: [string, string][]): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${targets
      .map(
        ([type, target]) =>
          `<Relationship Id="${type}" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`;
  return zipFile({
    'word/document.xml': root('document', `<w:body>${body}</w:body>`),
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': relations([['officeDocument', 'word/document.xml']]),
    'word/_rels/document.xml.rels': relations(Object.keys(parts).map((name) => [name, `${name}.xml`])),
    ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [`word/${name}.xml`, root(name, xml)])),
  });
}

export function wordFile(blocks: { heading?: number; text: string }[]): Buffer {
  const paragraphs = blocks.map(({ heading, text }) => {
    const style = heading === undefined ? '' : `<w:pPr><w:pStyle w:val="Heading${heading}"/></w:pPr>`;
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<w:p>${style}<w:r><w:t xml:space="preserve">${escaped}</w:t></w:r></w:p>`;
  });
  return wordPackage(paragraphs.join(''));
}

/** Deflated spaces. A block that ends in a full flush can be repeated, so they are never held in memory. */
export function deflatedSpaces(megabytes: number): Buffer {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array<Buffer>(megabytes).fill(block), deflateRawSync('')]);
}

/** A Word file of 2 MB that unpacks to 2,000 MB, and says so unless it is given a size to lie with. */
export function zipBomb(declaredBytes: number = 2000 * 2 ** 20): Buffer {
  const zip = Buffer.from(zipSync({ 'word/document.xml': deflatedSpaces(2000) }, { level: 0 }));
  // The entry was stored as it is. Its local and central headers now call it deflated.
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(declaredBytes, method + 14);
  }
  return zip;
}
