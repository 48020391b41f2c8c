import { expect } from '@jest/globals';
import axe from 'axe-core';

/** Typed into text fields. It must come back as these very characters. */
export const MARKUP = '<b id=typed>x</b><img src=x>';

const PHONE = { width: 375, height: 740 };
const folder = process.env.TAILBOUND_SCREENSHOTS;

/** Runs in the page, and complains if that markup becomes an element, however briefly. */
export function watchForMarkup() {
  const look = () => document.getElementById('typed') && console.error('Markup was rendered.');
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
}

/** What every page owes: no serious axe finding, and no sideways scrolling on a phone. */
export async function inspect(page, name) {
  await page.waitForFunction(() => !document.querySelector('.loading, .chart:empty'));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  expect({ name, violations }).toEqual({ name, violations: [] });

  const wide = page.viewportSize();
  await takeScreenshot(page, `${name}-wide`);
  await page.setViewportSize(PHONE);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await takeScreenshot(page, `${name}-narrow`);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect({ name, width }).toEqual({ name, width: PHONE.width });
  await page.setViewportSize(wide);
}

async function takeScreenshot(page, name) {
  if (folder) await page.screenshot({ path: `${folder}/${name}.png`, fullPage: true });
}
