import { wordFile, wordPackage, zipBomb, zipFile } from '@edgeai/testing';
import { read, refusal } from '../read.fixture';

const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const p = (text, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${text.startsWith('<') ? text : run(text)}</w:p>`;
const value = (name, val) => `<w:${name} w:val="${val}"/>`;
const item = (text, list, depth = 0) => p(text, `<w:numPr>${value('ilvl', depth)}${value('numId', list)}</w:numPr>`);
const row = (...cells) => `<w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join('')}</w:tr>`;
const level = (depth, format, pattern) =>
  `<w:lvl w:ilvl="${depth}">${value('numFmt', format)}${value('lvlText', pattern)}</w:lvl>`;
const parts = {
  numbering: `<w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', '%1.')}${level(1, 'lowerLetter', '%1.%2)')}${level(2, 'bullet', 'o')}</w:abstractNum>
    <w:num w:numId="1">${value('abstractNumId', 0)}</w:num>
    <w:num w:numId="2">${value('abstractNumId', 0)}<w:lvlOverride w:ilvl="0">${value('startOverride', 9)}</w:lvlOverride></w:num>`,
  footnotes: `<w:footnote w:id="7">${p('Source.')}</w:footnote>`,
  styles: `<w:style w:styleId="Titel">${value('name', 'Title')}</w:style>
    <w:style w:styleId="berschrift1">${value('name', 'heading 1')}</w:style>
    <w:style w:styleId="Mine">${value('basedOn', 'berschrift1')}</w:style>
    <w:style w:styleId="Loop">${value('basedOn', 'Loop')}</w:style>`,
};

test.each([
  [
    'runs',
    p(`${run('Tea &amp; ca')}${run('ke')}<w:r><w:tab/><w:t>a</w:t><w:br/><w:t>b</w:t></w:r>`) + p('c'),
    'Tea & cake\ta\nb\n\nc',
  ],
  [
    'lists',
    item('a', 1) + item('b', 1, 1) + item('c', 1, 2) + item('d', 1) + item('e', 1, 1) + item('f', 2) + p('g'),
    'I. a\nI.a) b\n- c\nII. d\nII.a) e\nIX. f\n\ng',
  ],
  ['tables', `<w:tbl>${row(p('a'), p('b') + p('c'))}${row(p(''), p('d'))}</w:tbl>${p('e')}`, 'a | b c\n| d\n\ne'],
  ['footnotes', p(`${run('a')}<w:r><w:footnoteReference w:id="7"/></w:r>`) + p('b'), 'a[1]\n\n[1] Source.\n\nb'],
  ['tracked changes as accepted', p(`<w:moveFrom>${run('x')}</w:moveFrom><w:ins>${run('a')}</w:ins>`), 'a'],
  [
    'no hidden text or field code',
    p(`${run('x', '<w:vanish/>')}<w:r><w:instrText>PAGE</w:instrText></w:r>${run('a')}`),
    'a',
  ],
  ['a text box once', p(`<mc:Choice>${p('a')}</mc:Choice><mc:Fallback>${p('a')}</mc:Fallback>`), 'a'],
  ['exponents', p(run('10') + run('2', value('vertAlign', 'superscript'))), '10^2'],
  ['a style based on itself', p('a', value('pStyle', 'Loop')), 'a'],
])('reads %s', async (_name, body, text) =>
  expect((await read(wordPackage(body, parts))).sections).toEqual([{ text }]),
);

test('finds headings by the name, the parent or the outline level of a style', async () => {
  const body =
    p('Lease', value('pStyle', 'Titel')) + p('A', value('pStyle', 'Mine')) + p('B', value('outlineLvl', 1)) + p('one');
  expect(await read(wordPackage(body, parts))).toMatchObject({
    title: 'Lease',
    sections: [{ heading: 'Lease > A > B', text: 'one' }],
  });
});

test('expands no entity that a file declares', async () => {
  const xml = `<!DOCTYPE d [<!ENTITY e "expanded">]><w:document>${p('&e;')}</w:document>`;
  expect((await read(zipFile({ 'word/document.xml': xml }))).text).toBe('&e;');
});

const whole = wordFile([{ heading: 1, text: 'A' }, { text: 'one' }]);
const withDirectoryByte = (offset, change) => {
  const copy = Buffer.from(whole);
  copy[copy.indexOf('PK\x01\x02') + offset] ^= change;
  return copy;
};

test.each([
  ['a truncated file', whole.subarray(0, -40), /corrupt or truncated/],
  ['a wrong checksum', withDirectoryByte(16, 1), /corrupt/],
  ['XML that breaks off', zipFile({ 'word/document.xml': `<w:document>${p('a')}` }), /corrupt/],
  ['an encrypted entry', withDirectoryByte(8, 1), /password/],
  ['a zip bomb', zipBomb(), /zip bomb/],
  ['a zip bomb that lies', zipBomb(5000), /zip bomb/],
  ['only pictures', wordPackage(p(''), { image: '' }), /scanned/],
  ['no text', wordFile([]), /empty/],
])('refuses %s', async (_name, bytes, cause) => expect(read(bytes)).rejects.toMatchObject(refusal(cause)));
