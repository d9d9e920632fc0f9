import { existsSync, readFileSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { version } from '../package.json';

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

function toElement(node): Element {
  const name = Object.keys(node).find((key) => key !== ':@');
  return {
    name,
    attributes: node[':@'] ?? {},
    children: node[name].filter((child) => !('#text' in child)).map(toElement),
    text: node[name][0]?.['#text'] ?? '',
  };
}

const xml = readFileSync('manifest.xml', 'utf8');
const options = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
};
const root = toElement(new XMLParser(options).parse(xml)[0]);

const within = (element: Element): Element[] => [element, ...element.children.flatMap(within)];
const all = (name: string, parent = root) => within(parent).filter((element) => element.name === name);
const first = (name: string, parent = root) => all(name, parent)[0];
const order = (element: Element) => element.children.map(({ name }) => name).join(' ');

const resources = first('Resources').children.flatMap(({ children }) => children);
const resource = (id: string) =>
  resources.find(({ attributes }) => attributes.id === id).attributes.DefaultValue;
const builtFile = (url: string) => url.replace('https://localhost:3000/', 'dist/addin/');

test('it is well-formed, with a GUID and the version of the package', () => {
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(first('Id').text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(first('Version').text).toBe(`${version}.0`);
});

test("elements come in the order of Microsoft's schema", () => {
  expect(order(root)).toBe(
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl ' +
      'Hosts Requirements DefaultSettings Permissions VersionOverrides',
  );
  expect(order(first('Host', first('VersionOverrides')))).toBe('Runtimes AllFormFactors DesktopFormFactor');
  expect(order(first('ExtensionPoint', first('AllFormFactors')))).toBe('Script Page Metadata Namespace');
  expect(order(first('DesktopFormFactor'))).toBe('GetStarted FunctionFile ExtensionPoint');
  expect(order(first('Control'))).toBe('Label Supertip Icon Action');
  expect(order(first('Resources'))).toBe('bt:Images bt:Urls bt:ShortStrings bt:LongStrings');
});

test('the functions, the button and the pane share one long-lived runtime', () => {
  expect(all('Set').map(({ attributes }) => attributes)).toContainEqual({
    Name: 'SharedRuntime',
    MinVersion: '1.1',
  });
  expect(all('Runtime').map(({ attributes }) => attributes.lifetime)).toEqual(['long']);
  const users = [
    first('Runtime'),
    first('FunctionFile'),
    first('Page').children[0],
    first('Action').children[0],
  ];
  expect(new Set(users.map(({ attributes }) => attributes.resid)).size).toBe(1);
  expect(resource(users[0].attributes.resid)).toBe(first('SourceLocation').attributes.DefaultValue);
  expect(all('TaskpaneId')).toEqual([]);
  expect(resource(first('Namespace').attributes.resid)).toBe('MMR');
});

test('every resid names one resource, and every resource is used', () => {
  const used = new Set(within(root).flatMap(({ attributes }) => attributes.resid ?? []));
  expect(resources.map(({ attributes }) => attributes.id).sort()).toEqual([...used].sort());
});

test('ids and strings are within their lengths', () => {
  const longest = (elements: Element[], attribute = 'DefaultValue') =>
    Math.max(...elements.map(({ attributes }) => attributes[attribute].length));
  expect(longest(resources, 'id')).toBeLessThanOrEqual(32);
  expect(longest([first('DisplayName'), ...first('bt:ShortStrings').children])).toBeLessThanOrEqual(125);
  expect(longest([first('Description'), ...first('bt:LongStrings').children])).toBeLessThanOrEqual(250);
});

test('every URL is HTTPS and names a built file', () => {
  const urls = within(root).flatMap(({ attributes }) => attributes.DefaultValue?.match(/^\w+:.*/) ?? []);
  expect(urls.length).toBeGreaterThanOrEqual(11);
  expect(urls.filter((url) => !existsSync(builtFile(url)))).toEqual([]);
});

test('every icon is a PNG of the size it is used at', () => {
  const icons = [
    [first('IconUrl').attributes.DefaultValue, 32],
    [first('HighResolutionIconUrl').attributes.DefaultValue, 64],
    ...all('Icon').flatMap(({ children }) =>
      children.map(({ attributes }) => [resource(attributes.resid), Number(attributes.size)]),
    ),
  ] as [string, number][];
  for (const [url, size] of icons) {
    const png = readFileSync(builtFile(url));
    expect([png.toString('ascii', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      size,
      size,
    ]);
  }
});
