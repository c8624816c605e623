// Names in scripts that the page's own fonts lack. The browser draws them with the system's fonts.

import {twoStops} from './support/round.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const INK = 0x1C2430;

/** The button of the instance list, which shows the instance's name, once a round with this name is open. */
async function title(app, name) {
  await app.open(JSON.stringify({...twoStops(), name}));
  await app.solve({work: 1});
  await app.rest();
  return app.pixels('Instance');
}

/** From the first dark pixel to the last, without the arrow at the button's right end. */
function inkedWidth({width, data}) {
  const columns = new Set();
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (data[pixel * 4] < 150 && pixel % width < width - 28) columns.add(pixel % width);
  }
  return Math.max(...columns) - Math.min(...columns) + 1;
}

test('names of equal length in Chinese, Korean, Arabic, Hindi and Russian can be told apart', async ({app}) => {
  await app.visit();
  for (const names of [['王小明', '李大华'], ['김민준', '이서연'], ['محمد', 'خالد'], ['राहुल', 'सुमित'], ['Иван', 'Олег']]) {
    const [first, second] = [await title(app, names[0]), await title(app, names[1])];
    expect(first.count(INK, 90), names[0]).toBeGreaterThan(30);
    expect(first.data.equals(second.data), names.join(' and ')).toBe(false);
  }
});

test('Arabic and Devanagari letters are joined', async ({app}) => {
  await app.visit();
  const NON_JOINER = '\u200C';
  // Joined letters take less room than the same letters kept apart.
  for (const parts of [[...'بببببب'], ['क्', 'षक्', 'षक्', 'ष']]) {
    const [joined, apart] = [await title(app, parts.join('')), await title(app, parts.join(NON_JOINER))];
    expect(inkedWidth(joined), parts.join('')).toBeLessThan(inkedWidth(apart) * 0.8);
  }
});

test('a long name is cut between letters, never before a mark', async ({app}) => {
  await app.page.addInitScript(() => {
    const {fillText} = CanvasRenderingContext2D.prototype;
    window.painted = [];
    CanvasRenderingContext2D.prototype.fillText = function(text, ...place) {
      window.painted.push(text);
      fillText.call(this, text, ...place);
    };
  });
  await app.visit();
  await title(app, 'की'.repeat(60));
  const cut = (await app.page.evaluate(() => window.painted)).filter(line => line.includes('…'));
  expect(cut.length).toBeGreaterThan(0);
  for (const line of cut) expect(line).toMatch(/^\p{Cf}?(की)+…\p{Cf}?$/u);
});

test('such a name comes back after the graphics were lost', async ({app}) => {
  await app.visit();
  const before = await title(app, '王小明');
  await app.page.evaluate(() => {
    window.graphics = window.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    window.graphics.loseContext();
  });
  await expect(app.page.locator('#status')).toBeVisible();
  await app.page.evaluate(() => window.graphics.restoreContext());
  await expect(app.page.locator('#status')).toBeHidden();
  await app.rest();
  expect((await app.pixels('Instance')).data.equals(before.data)).toBe(true);
});
