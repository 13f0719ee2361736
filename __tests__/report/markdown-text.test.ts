import {
  codeFence,
  escapeMarkdown,
  inlineCode,
  markdownLink,
  markdownTable,
  messageMarkdown,
} from '../../src/report/markdown-text';

// A dot stands for a zero-width space.
const visible = (text) => text.replaceAll('\u200b', '·');

test.each([
  ['Acme_Blog::getPrice() is 2.4.8-p1', 'Acme_Blog::getPrice() is 2.4.8-p1'],
  ['@octocat @org/team a@b.test', '@·octocat @·org/team a@·b.test'],
  ['#12 org/repo#3 GH-4', '\\#·12 org/repo\\#·3 GH-·4'],
  ['https://evil.test www.evil.test', 'https:·//evil.test www·.evil.test'],
  ['![a](b) [^1]', '!\\[a\\](b) \\[^1\\]'],
  ['<img src=x> &lt; <!--', '&lt;img src=x&gt; &amp;lt; &lt;!--'],
  ['*a* __b__ ~c~ `d` $e$ :tada:', '\\*a\\* \\_\\_b\\_\\_ \\~c\\~ \\`d\\` \\$e\\$ :·tada:'],
  ['a|b\\|c', 'a\\|b\\\\\\|c'],
  ['a\r\n\n# b\u202e', 'a \\# b '],
  ['- a', '\\- a'],
  ['1. a', '1\\. a'],
  ['    code', ' code'],
])('escapeMarkdown(%j)', (text, expected) => {
  expect(visible(escapeMarkdown(text))).toBe(expected);
});

test.each([
  ['<b>@a</b>', '`<b>@a</b>`'],
  ['a``b', '```a``b```'],
  ['`a', '`` `a ``'],
  ['a\n\nb', '`a b`'],
  ['a|</code>@b', '<code>a\\|&lt;/code&gt;@·b</code>'],
  ['', ''],
])('inlineCode(%j)', (text, expected) => {
  expect(visible(inlineCode(text))).toBe(expected);
});

test('a fence is longer than any run of backticks in it', () => {
  expect(codeFence('a\n````\n', 'diff')).toBe('`````diff\na\n````\n`````');
  expect(codeFence('a')).toBe('```\na\n```');
  expect(codeFence('', 'suggestion')).toBe('```suggestion\n```');
});

test('in a message only paired backticks keep a meaning', () => {
  expect(visible(messageMarkdown('Use `$a->b()`, \\`c` not `<i>@d'))).toBe(
    'Use `$a->b()`, \\\\`c` not \\`&lt;i&gt;@·d',
  );
});

test('an address cannot end its link or its table cell', () => {
  expect(markdownTable(['A'], [[markdownLink('a', 'https://a.test/b (c)|%20')]])).toBe(
    '| A |\n| --- |\n| [a](https://a.test/b%20%28c%29%7C%20) |',
  );
});
