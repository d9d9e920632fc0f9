// An ESLint rule against import circles. Unlike import/no-cycle, it counts imports of types too.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const RELATIVE_IMPORT = /^(?:import|export|}).*?'(\.[^']*)';$/gm;

const fileOf = (from, name) =>
  ['.ts', '.tsx', '/index.ts', '/index.tsx']
    .map((ending) => path.resolve(path.dirname(from), name + ending))
    .find(existsSync);

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const names = [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)];
    imports.set(
      file,
      names.flatMap(([, name]) => fileOf(file, name) ?? []),
    );
  }
  return imports.get(file);
}

/** The files by which one leads to another, or undefined. */
function wayFrom(file, goal, seen) {
  if (file === goal) return [file];
  if (!file || seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayFrom(next, goal, seen);
    if (way) return [file, ...way];
  }
}

export default {
  create(context) {
    const seen = new Set();
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'({ source }) {
        if (!source.value.startsWith('.')) return;
        const way = wayFrom(fileOf(context.filename, source.value), context.filename, seen);
        const names = way?.map((file) => path.relative(context.cwd, file));
        if (way) context.report({ node: source, message: `An import circle: ${names.join(' → ')}.` });
      },
    };
  },
};
