const { readFileSync } = require('node:fs');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const { Compilation, DefinePlugin, ProvidePlugin, sources } = require('webpack');
const { version } = require('./package.json');

const OUTPUT = path.resolve(__dirname, 'dist/addin');
const FUNCTION_FILES = readFileSync(path.resolve(__dirname, 'functions/index.ts'), 'utf8')
  .match(/(?<=^import '\.\/)[\w-]+/gm)
  .map((name) => `./functions/${name}.ts`);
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

/** A plugin that gives each function its section of the help page, and lets Excel cancel it, as any may search. */
function completeMetadata(compiler) {
  const completed = (asset) => {
    const metadata = JSON.parse(asset.source());
    for (const entry of metadata.functions) {
      entry.helpUrl = `${HELP_URL}#${entry.name.toLowerCase()}`;
      entry.options = { ...entry.options, cancelable: true };
    }
    return new sources.RawSource(JSON.stringify(metadata, null, 2));
  };
  compiler.hooks.thisCompilation.tap('Metadata', (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
    compilation.hooks.processAssets.tap({ name: 'Metadata', stage }, (assets) => {
      if (assets['functions.json']) compilation.updateAsset('functions.json', completed);
    });
  });
}

/** Each is a build of its own, with one entry: webpack then joins its modules, and the hot loops call each other directly. */
const withFunctions = (name, entry, maxAssetSize) => ({
  ...common,
  name,
  entry: { [name]: entry },
  performance: { maxAssetSize, maxEntrypointSize: maxAssetSize },
  // Folding a function into its one caller makes a new closure at each call, whose compiled code the engine then drops.
  // Arrows are shorter, and unsafe only for a constructor that never uses `this`.
  optimization: {
    minimizer: [minifier({ compress: { inline: 1, reduce_funcs: false, unsafe_arrows: true } })],
  },
  plugins: [
    new DefinePlugin({ MMR_VERSION: JSON.stringify(version) }),
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' }),
    // That plugin adds these calls. The page and the worker each take the functions from the registry.
    new ProvidePlugin({
      'CustomFunctions.associate': [path.resolve(__dirname, 'functions/runtime/registry.ts'), 'register'],
    }),
    completeMetadata,
  ],
});

// The functions share no chunk with the pane, and so register before it loads.
const functions = withFunctions('functions', './functions/runtime/page.ts', 600_000);
const worker = {
  ...withFunctions('worker', './taskpane/worker.ts', 800_000),
  dependencies: ['functions'],
};

const pane = {
  ...common,
  name: 'pane',
  dependencies: ['worker'],
  entry: { taskpane: './taskpane/index.ts' },
  // The hash is in the query: browsers see a new address, while an upgrade replaces files of the same names.
  output: { path: OUTPUT, filename: '[name].js?v=[contenthash:8]' },
  optimization: { splitChunks: false, minimizer: [minifier()] },
  performance: { maxAssetSize: 1_300_000 },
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

module.exports = [functions, worker, pane];
