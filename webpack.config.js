const { readFileSync } = require('node:fs');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const { Compilation, DefinePlugin, sources } = require('webpack');
const { version } = require('./package.json');

const OUTPUT = path.resolve(__dirname, 'dist/addin');
const FUNCTION_FILES = [
  'solver',
  'sensitivity',
  'decisions',
  'explanations',
  'plant',
  'wheel',
  'uncertainty',
  'orders',
  'views',
].map((name) => `./functions/${name}.ts`);
const HELP_URL = /<SupportUrl DefaultValue="(.+?)"/.exec(
  readFileSync(path.resolve(__dirname, 'manifest.xml'), 'utf8'),
)[1];

const common = {
  mode: 'production',
  cache: { type: 'filesystem', buildDependencies: { config: [__filename] } },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: 'swc-loader',
        options: { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
      },
    ],
  },
  output: { path: OUTPUT, filename: '[name].js' },
  stats: 'errors-warnings',
};

/** swc's output is smaller than terser's, and takes a fraction of the time. */
const minifier = (terserOptions) =>
  new TerserPlugin({ minify: TerserPlugin.swcMinify, parallel: false, terserOptions });

/** A plugin that points each function in functions.json to its section of the help page. */
function addHelpLinks(compiler) {
  const withLinks = (asset) => {
    const metadata = JSON.parse(asset.source());
    for (const entry of metadata.functions) entry.helpUrl = `${HELP_URL}#${entry.name.toLowerCase()}`;
    return new sources.RawSource(JSON.stringify(metadata, null, 2));
  };
  compiler.hooks.thisCompilation.tap('HelpLinks', (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
    compilation.hooks.processAssets.tap({ name: 'HelpLinks', stage }, (assets) => {
      if (assets['functions.json']) compilation.updateAsset('functions.json', withLinks);
    });
  });
}

// A build of its own, so that the functions share no chunk with the pane and register before it loads.
const functions = {
  ...common,
  name: 'functions',
  entry: { functions: './functions/index.ts' },
  performance: { maxAssetSize: 400_000, maxEntrypointSize: 400_000 },
  // Folding a function into its one caller makes a new closure at each call, whose compiled code the engine then drops.
  optimization: { minimizer: [minifier({ compress: { inline: 1, reduce_funcs: false } })] },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' }),
    addHelpLinks,
  ],
};

const pane = {
  ...common,
  name: 'pane',
  dependencies: ['functions'],
  entry: { taskpane: './taskpane/index.ts' },
  // The hash is in the query: browsers see a new address, while an upgrade replaces files of the same names.
  output: { path: OUTPUT, filename: '[name].js?v=[contenthash:8]' },
  optimization: { splitChunks: false, minimizer: [minifier()] },
  performance: { maxAssetSize: 1_100_000 },
  plugins: [
    new DefinePlugin({ MMR_VERSION: JSON.stringify(version) }),
    new HtmlPlugin({
      filename: 'taskpane.html',
      template: './taskpane/taskpane.html',
      templateParameters: { version },
    }),
    new HtmlPlugin({
      filename: 'help.html',
      template: './taskpane/help/html.ts',
      templateParameters: () => JSON.parse(readFileSync(path.join(OUTPUT, 'functions.json'), 'utf8')),
      inject: false,
    }),
    ...['index.html', 'privacy.html'].map(
      (filename) =>
        new HtmlPlugin({
          filename,
          template: `./site/${filename}`,
          templateParameters: { version },
          inject: false,
        }),
    ),
    new CopyPlugin({
      patterns: [
        { from: '*.png', context: 'assets' },
        'manifest.xml',
        'site/mmr-site.css',
        { from: 'docs/images/sandbox.png', to: 'mmr-picture.png' },
      ],
    }),
  ],
};

module.exports = [functions, pane];
