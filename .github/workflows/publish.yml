# Publishes the add-in at this repository's own Pages address. docs/deploying.md has the settings that it needs.
name: Publish

on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      - run: .ci/run
      - name: Write the site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          SITE_FOLDER: _site
        run: |
          version="v$(node dist/lib/cli/bin.js --version)"
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "The tag is $GITHUB_REF_NAME, but package.json says $version. Raise the version, then tag again." >&2
            exit 1
          fi
          node dist/lib/cli/bin.js site --url "$SITE_URL" --out "$SITE_FOLDER"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
