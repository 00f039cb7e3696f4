import iconv from 'iconv-lite';
import { read } from '../read.fixture';

const html = (content, file = {}) => read(content, { fileName: 'a.html', ...file });

test.each([
  ['paragraphs', '<p>One\n  <b>t</b>wo<p>Three<br>four<br><br>five', 'One two\n\nThree\nfour\n\nfive'],
  ['entities', '<p>caf&eacute;&nbsp;&amp; &#x1F642; &#146; a &lt; b', 'café & 🙂 ’ a < b'],
  ['lists', '<ol start=3><li><p>a<ul><li>b</ul><li>c</ol>d', '3. a\n- b\n4. c\n\nd'],
  ['tables', '<table><tr><th>a<th>b<th>c<tr><td><p>1<p>2<td><td>3</table>d', 'a | b | c\n1 2 | | 3\n\nd'],
  ['preformatted text', 'a<pre>if x:\n  y</pre>', 'a\n\nif x:\n  y'],
  ['exponents', '<p>10<sup>2</sup> on the 1<sup>st</sup>', '10^2 on the 1st'],
  ['no code', '<style>p{}</style><script>"<p>x"</script><!-- x --><svg><text>x</text></svg>a', 'a'],
  [
    'no chrome',
    '<nav><h1>x</h1></nav><p hidden>x<p style="display: none">x<div aria-hidden=true><div>x</div>x</div>a',
    'a',
  ],
  ['a body hidden until it loads', '<body style="visibility:hidden">a', 'a'],
  ['XHTML', '<?xml version="1.0"?><html><script src="x"/>a', 'a'],
])('reads %s', async (_name, content, text) => expect((await html(content)).sections).toEqual([{ text }]));

test('reads the title and headings, closed or not', async () => {
  expect(await html('<title> Tea &amp; cake </title><h1>A<br><i>B</i></h1>one<h2>C<p>two')).toMatchObject({
    title: 'Tea & cake',
    sections: [
      { heading: 'A B', text: 'one' },
      { heading: 'A B > C', text: 'two' },
    ],
  });
});

test.each([
  ['<meta charset="koi8-r">', {}, 'koi8-r', 'Привет'],
  ['<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">', {}, 'windows-1252', '“€”'],
  ['', { mediaType: 'text/html; charset=shift_jis' }, 'shift_jis', '日本'],
  ['<meta charset="windows-1251">', {}, 'utf-8', 'Привет'],
])('decodes %j with %j as %s', async (meta, file, encoding, text) => {
  expect(await html(iconv.encode(`${meta}<p>${text}`, encoding), file)).toMatchObject({ text, encoding, warnings: [] });
});
