import { readFileSync } from 'node:fs';
import helpPage from '../../taskpane/help/html';
import { referenceMarkdown } from '../../taskpane/help/markdown';

const metadata = JSON.parse(readFileSync('dist/addin/functions.json', 'utf8'));

test('docs/reference.md is up to date (if not, run `npm run docs`)', () => {
  expect(readFileSync('docs/reference.md', 'utf8')).toBe(referenceMarkdown(metadata));
});

test("each function's help link leads to its own section of the built page", () => {
  const page = readFileSync('dist/addin/help.html', 'utf8');
  for (const { name, helpUrl } of metadata.functions) {
    const [address, fragment] = helpUrl.split('#');
    expect(address).toBe('https://localhost:3000/help.html');
    expect(page).toContain(`<h3 id="${fragment}">${name}</h3>`);
  }
});

test('a description stays text', () => {
  const functions = [{ name: 'COST', description: 'a <b> & c | d', parameters: [] }];
  expect(helpPage({ functions })).toContain('<p>a &lt;b> &amp; c | d</p>');
});
