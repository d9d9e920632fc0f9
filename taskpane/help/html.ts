import { anchor, INTRODUCTION, referenceSections, TITLE, type Metadata, type Table } from './content';

const STYLE = `
  :root { color-scheme: light dark; background: Canvas; color: CanvasText; }
  body { max-width: 56rem; margin: 0 auto; padding: 0 1rem 4rem; font: 15px/1.5 'Segoe UI', system-ui, sans-serif; }
  h2 { margin-top: 2.5rem; border-bottom: 1px solid #8888; }
  h3 { margin: 2rem 0 0.5rem; }
  h3:target { padding-left: 0.5rem; border-left: 4px solid #2886de; }
  nav ul { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; padding: 0; list-style: none; }
  code { padding: 0 0.2em; border-radius: 3px; background: #8882; font-size: 0.92em; overflow-wrap: break-word; }
  table { width: 100%; border-collapse: collapse; }
  th, td { padding: 0.35rem 0.75rem 0.35rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
  th:first-child { width: 22%; }
  @media (max-width: 30rem) {
    table { font-size: 12px; }
    th, td { padding-right: 0.3rem; }
  }`;

function inline(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/`(.+?)`/g, '<code>$1</code>')
    .replace(/\[(\w+)\]\((#\w+)\)/g, '<a href="$2">$1</a>');
}

function row(tag: 'th' | 'td', cells: readonly string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${inline(cell)}</${tag}>`).join('')}</tr>`;
}

function block(part: string | Table): string {
  if (typeof part === 'string') return `<p>${inline(part)}</p>`;
  const body = part.rows.map((cells) => row('td', cells)).join('');
  return `<table><thead>${row('th', part.header)}</thead><tbody>${body}</tbody></table>`;
}

/** The help page, which needs no script. The build calls this as the template of help.html. */
export default function helpPage(metadata: Metadata): string {
  const sections = referenceSections(metadata);
  const contents = sections
    .filter(({ level }) => level === 2)
    .map(({ heading }) => `<li><a href="#${anchor(heading)}">${inline(heading)}</a></li>`);
  const parts = sections.map(
    ({ heading, level, body }) =>
      `<h${level} id="${anchor(heading)}">${inline(heading)}</h${level}>${body.map(block).join('')}`,
  );
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${TITLE}</title>
    <link rel="icon" href="icon-32.png">
    <style>${STYLE}</style>
  </head>
  <body>
    <main>
      <h1>${TITLE}</h1>
      <p>${inline(INTRODUCTION)}</p>
      <nav aria-label="Contents"><ul>${contents.join('')}</ul></nav>
      ${parts.join('\n')}
    </main>
  </body>
</html>`;
}
