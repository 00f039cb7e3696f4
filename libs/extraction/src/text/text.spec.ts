import iconv from 'iconv-lite';
import { read, refusal } from '../read.fixture';

const russian =
  'Вчера вечером мы долго гуляли по старому городу и говорили о том, что будем делать следующим летом, когда закончится работа над новой книгой.';
const japanese =
  '昨日の夜、私たちは古い町を長い時間歩きながら、新しい本の仕事が終わったら来年の夏に何をするかについて話しました。とても楽しかったです。';
const chinese =
  '昨天晚上我们在老城里走了很长时间，一边走一边说明年夏天要做什么。新书的工作完成以后，我们大家都想到中国的南方去看一看。';
const traditional =
  '昨天晚上我們在老城裡走了很長時間，一邊走一邊說明年夏天要做什麼。新書的工作完成以後，我們大家都想到中國的南方去看一看。';
const korean =
  '어제 저녁에 우리는 오래된 도시를 오랫동안 걸으면서 새 책에 대한 일이 끝나면 내년 여름에 무엇을 할 것인지 이야기를 나누었습니다.';

test.each([
  ['windows-1252', 'It’s “only” €5 — or £4… isn’t it?'],
  ['windows-1252', 'Señor Müller met Zoë, Søren and François in São Paulo: “¿Qué tal?” «Très bien», à 20 °C.'],
  ['windows-1252', 'The tank holds 3 m³ at ±2°, costs £5, and don´t add 1½ µg.'],
  ['windows-1252', 'Größe'],
  ['windows-1250', 'Zażółć gęślą jaźń, a później pójdź do łóżka, bo już się ściemnia.'],
  ['windows-1250', 'Včera večer jsme se dlouho procházeli starým městem a mluvili o příštím létě.'],
  ['windows-1254', 'Dün akşam eski şehirde uzun süre yürüdük ve gelecek yaz ne yapacağımızı konuştuk.'],
  ['windows-1251', russian],
  ['koi8-r', russian],
  ['shift_jis', japanese],
  ['euc-jp', japanese],
  ['gb18030', chinese],
  ['big5', traditional.repeat(3)],
  ['koi8-u', `${russian} Київ і Львів.`],
  ['euc-kr', korean],
])('infers %s and says so (%#)', async (encoding, text) => {
  expect(await read(iconv.encode(text, encoding))).toMatchObject({
    text,
    encoding,
    warnings: [expect.stringContaining(encoding)],
  });
});

describe.each(['utf-8', 'utf-16le', 'utf-16be'])('%s', (encoding) => {
  test.each(['Plain words 🙂', russian, chinese])('reads with and without a mark (%#)', async (text) => {
    for (const addBOM of [true, false]) {
      expect(await read(iconv.encode(text, encoding, { addBOM }))).toMatchObject({ text, encoding, warnings: [] });
    }
  });
});

test('infers from a sample that ends inside a character', async () => {
  expect((await read(iconv.encode(`a${chinese.repeat(1000)}`, 'gbk'))).encoding).toBe('gb18030');
});

test('finds the one accent far into a file', async () => {
  expect((await read(Buffer.from(`${'word '.repeat(100_000)}café`, 'latin1'))).text).toMatch(/ café$/);
});

test('reads UTF-8 with a damaged byte, and warns', async () => {
  expect(await read(Buffer.concat([Buffer.from(russian), Buffer.from([0xff])]))).toMatchObject({
    text: `${russian}\ufffd`,
    warnings: [expect.stringMatching(/not utf-8/)],
  });
});

test('asks for the encoding when it is unclear, and takes the answer', async () => {
  const bytes = iconv.encode('Привет', 'koi8-r');
  await expect(read(bytes)).rejects.toMatchObject(refusal(/UTF-8.*form field "encoding"/));
  await expect(read(bytes, { encoding: 'base64' })).rejects.toMatchObject(refusal(/no known encoding/));
  expect(await read(bytes, { encoding: 'KOI8-R' })).toMatchObject({ text: 'Привет', warnings: [] });
});

test.each([
  ['line ends', 'a\r\nb\rc \t\n \n\n\nd\fe', 'a\nb\nc\n\nd\n\ne'],
  ['ligatures and soft hyphens', 'o\ufb03ce co\u00adop', 'office coop'],
  ['control characters', 'a\0b\u200bc\x1a', 'abc'],
  ['colour codes', '\x1b[32mok\x1b[0m \x1b[1;31mno\x1b[0m', 'ok no'],
  ['shaped Arabic letters', '\ufee7\ufeba', 'نص'],
  ['decomposed accents', 'cafe\u0301\u00a0noir', 'café noir'],
  ['a pile of accents', `x${'\u0316'.repeat(99)}`, `x${'\u0316'.repeat(30)}`],
  ['nothing that has meaning', 'x² ½ 👩‍💻', 'x² ½ 👩‍💻'],
])('cleans %s', async (_name, raw, text) => {
  expect((await read(raw, { encoding: 'utf-8' })).text).toBe(text);
});

test('replaces half a surrogate pair', async () => {
  expect((await read(Buffer.from('\ufeffa\ud83db', 'utf16le'))).text).toBe('a\ufffdb');
});
