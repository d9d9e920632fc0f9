import { INTRODUCTION, referenceSections, TITLE, type Metadata, type Table } from './content';

function block(part: string | Table): string {
  if (typeof part === 'string') return part;
  return [part.header, part.header.map(() => '---'), ...part.rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

/** The text of docs/reference.md. */
export function referenceMarkdown(metadata: Metadata): string {
  const blocks = [
    '<!-- Written by `npm run docs`. Edit the JSDoc in functions/, the catalogues in src/, or taskpane/help/. -->',
    `# ${TITLE}`,
    INTRODUCTION,
    ...referenceSections(metadata).flatMap(({ heading, level, body }) => [
      `${'#'.repeat(level)} ${heading}`,
      ...body.map(block),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
