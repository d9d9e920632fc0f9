import path from 'node:path';
import { source } from 'axe-core';
import type { Frame } from 'playwright-core';

/** What axe finds in a frame, and whether it scrolls sideways. MMR_SCREENSHOTS names a folder for its picture. */
export async function faultsOf(frame: Frame, state: string): Promise<string[]> {
  if (!(await frame.evaluate(() => 'axe' in window))) {
    await frame.evaluate(source);
    // A transition can start late, and axe would then judge an enabled button by its disabled colours.
    await frame.addStyleTag({ content: '*, ::before, ::after { transition: none !important }' });
  }
  const found = await frame.evaluate(async () => {
    const passing = document
      .getAnimations()
      .filter(({ effect }) => effect.getTiming().iterations !== Infinity);
    await Promise.allSettled(passing.map(({ finished }) => finished));
    const { violations } = await (window as any).axe.run();
    const tooWide = [...document.querySelectorAll('html, main')].filter(
      (box) => box.scrollWidth > box.clientWidth,
    );
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
      ...tooWide.map(({ tagName }) => `${tagName} scrolls sideways`),
    ];
  });
  const folder = process.env.MMR_SCREENSHOTS;
  if (folder) await frame.locator('html').screenshot({ path: path.join(folder, `${state}.png`) });
  return found.map((fault) => `${state}: ${fault}`);
}
