// Bundles the stand-in, for its page and for Node.
import { build, type BuildOptions } from 'esbuild';

const FIELD_BY_HELPER = /\b_defineProperty\d*\(this,"([\w$]+)",/g;

/** Each file's text by its path. Names stay, as calls are known by their class's. */
export async function bundle(options: BuildOptions): Promise<[path: string, text: string][]> {
  const { outputFiles } = await build({ ...options, bundle: true, write: false, minifyWhitespace: true });
  // Univer sets every field of every value through one helper, which the engine cannot make quick.
  return outputFiles.map(({ path, text }) => [path, text.replace(FIELD_BY_HELPER, '(this.$1=')]);
}
