// `mmr site`: the built add-in as static files, with every address changed to where they will be served.
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { refuse } from '../products/messages/fault';
import { packageRoot } from './package-root';
import { writeFolder } from './files/site-folder';

interface SiteOptions {
  /** The HTTPS address of the folder on the web host. */
  readonly url: string;
  readonly out: string;
  /** Allows a folder that is not empty, and replaces an earlier site's files in it. */
  readonly force?: boolean;
}

const BUILT_FOR = 'https://localhost:3000';
const MANIFEST = 'manifest.xml';
const METADATA = 'functions.json';
/** The last file that the build writes. */
const SAMPLE = 'mmr-paper-report.xlsx';
/** Excel needs neither, so a site's owner may have pages of their own by these names. */
const FRONT_PAGES = ['index.html', 'privacy.html'];
const OUR_PAGE = '<meta name="generator" content="MMR"';

/** The address without a closing slash. It holds no character that JSON would have to escape. */
function siteAddress(text: string): string {
  const example = 'such as https://example.com/mmr';
  if (!/^https:\/\//i.test(text) || !URL.canParse(text)) {
    refuse(`"${text}" is not an HTTPS address, and Excel loads add-ins from no other. Give one, ${example}.`);
  }
  const url = new URL(text);
  if (url.username || url.password) {
    refuse('The address holds a user name or password, which the manifest would publish. Leave it out.');
  }
  if (/[?#]/.test(text) || /\.(html?|xml|json)$/i.test(url.pathname) || url.hostname.includes('"')) {
    refuse(`"${text}" is not the address of a folder. Give it without a file name, ? or #, ${example}.`);
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

async function builtFiles(): Promise<Map<string, Buffer>> {
  const folder = path.join(packageRoot(), 'dist/addin');
  const names = await readdir(folder).catch((): string[] => []);
  if (![METADATA, 'taskpane.html', SAMPLE].every((name) => names.includes(name))) {
    refuse(`The add-in is not built. Run "npm run build" in ${packageRoot()}.`);
  }
  const files = new Map<string, Buffer>();
  for (const name of names) files.set(name, await readFile(path.join(folder, name)));
  return files;
}

const addInId = (manifest: string): string | undefined => /<Id>(.+?)<\/Id>/.exec(manifest)?.[1];
const textIn = (...place: string[]): Promise<string> => readFile(path.join(...place), 'utf8').catch(() => '');

async function ownersPages(out: string): Promise<string[]> {
  const present = await readdir(out).catch((): string[] => []);
  const pages = present.filter((name) => FRONT_PAGES.includes(name.toLowerCase()));
  const texts = await Promise.all(pages.map((name) => textIn(out, name)));
  return pages.filter((_, i) => !texts[i].includes(OUR_PAGE));
}

async function checkDestination(out: string, files: Map<string, Buffer>, force: boolean): Promise<void> {
  const present = await readdir(out).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    const cause = error.code === 'ENOTDIR' ? 'is not a folder' : `cannot be read (${error.code})`;
    return refuse(`${out} ${cause}. Choose another folder.`);
  });
  if (present.length === 0) return;

  const holdsEarlierSite = addInId(await textIn(out, MANIFEST)) === addInId(String(files.get(MANIFEST)));
  // Windows and macOS take Help.html and help.html for one file.
  const ours = new Set([...files.keys()].map((name) => name.toLowerCase()));
  const clash = present.find((name) => ours.has(name.toLowerCase()));
  if (clash !== undefined && !holdsEarlierSite) {
    refuse(
      `${path.join(out, clash)} is not part of an MMR site, and is never replaced. Choose another folder.`,
    );
  }
  if (!force) {
    const fix = holdsEarlierSite ? 'replace the MMR site in it' : 'write the site beside its files';
    refuse(`${out} is not empty. Choose another folder, or add --force to ${fix}.`);
  }
}

/** Returns the names of the owner's own pages, which stay in place of MMR's. */
export async function writeSite({ url, out, force = false }: SiteOptions): Promise<string[]> {
  const address = siteAddress(url);
  if (out.trim() === '') refuse('The folder has no name. Give one, such as site.');
  const files = await builtFiles();
  const readdress = (name: string, to: string): void => {
    files.set(name, Buffer.from(String(files.get(name)).split(BUILT_FOR).join(to)));
  };
  readdress(MANIFEST, address.replaceAll('&', '&amp;'));
  readdress(METADATA, address);
  const kept = await ownersPages(out);
  for (const name of kept) files.delete(name.toLowerCase());
  await checkDestination(out, files, force);
  await writeFolder(out, files);
  return kept;
}
