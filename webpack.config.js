const path = require('node:path');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');

const FUNCTION_FILES = ['solver', 'sensitivity', 'decisions', 'explanations'].map(
  (name) => `./functions/${name}.ts`,
);

const common = {
  mode: 'production',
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
  output: { path: path.resolve(__dirname, 'dist/addin'), filename: '[name].js' },
  stats: 'errors-warnings',
};

// A build of its own, so that the functions share no chunk with the pane and register before it loads.
const functions = {
  ...common,
  name: 'functions',
  entry: { functions: FUNCTION_FILES },
  plugins: [new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' })],
};

module.exports = [functions];
