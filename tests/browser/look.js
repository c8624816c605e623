// Drives the built page from the command line, and takes screenshots.

import {parseArgs} from 'node:util';
import {chromium} from '@playwright/test';
import {App} from './support/app.js';
import {drawOnDemand} from './support/pixels.js';
import {serve} from './support/server.js';
import {launchOptions} from './support/setup.js';

const USAGE = `node tests/browser/look.js [--dist FOLDER] [--size 1280x720] [--density N] [--dark] [--touch] [--still]
                           [--address '?query#fragment'] STEP...
--still asks for reduced motion. A TARGET is a control's label, or X,Y. The steps:
  shot:FILE.png  click:TARGET  tap:TARGET  hover:TARGET  drag:TARGET>TARGET  key:Control+z  type:TEXT  paste:TEXT
  drop:FILE  wait:MILLISECONDS  rest  reload  widgets  text  eval:EXPRESSION
  swipe:TARGET>TARGET  pinch:TARGET  tab:LABEL  focused  aria`;

const flag = {type: 'boolean', default: false};
const text = value => ({type: 'string', default: value});
const {values: options, positionals: steps} = parseArgs({
  allowPositionals: true,
  options: {
    dist: text('build/web-dev/dist'), size: text('1280x720'), density: text('1'), address: text(''),
    dark: flag, touch: flag, still: flag, help: flag,
  },
});

function target(words) {
  const [, x, y] = /^([\d.]+),([\d.]+)$/.exec(words) ?? [];
  return x ? {x: Number(x), y: Number(y)} : words;
}

const ACTIONS = {
  shot: (app, path) => app.page.screenshot({path}).then(() => path),
  click: (app, words) => app.click(target(words)),
  tap: (app, words) => app.tap(target(words)),
  hover: (app, words) => app.hover(target(words)),
  drag: (app, words) => app.drag(...words.split('>').map(target)),
  swipe: (app, words) => app.swipe(...words.split('>').map(target)),
  pinch: (app, words) => app.pinch(target(words), 2),
  tab: (app, words) => app.tabTo(words),
  focused: app => app.focused(),
  aria: app => app.page.locator('main').ariaSnapshot(),
  key: (app, key) => app.press(key),
  type: (app, words) => app.type(words),
  paste: (app, words) => app.paste(words),
  drop: (app, path) => app.drop(path),
  wait: (app, milliseconds) => app.page.waitForTimeout(Number(milliseconds)),
  rest: app => app.rest(),
  reload: app => app.reload(),
  widgets: async app => (await app.widgets()).map(({label, ...box}) => `${label} [${Object.values(box).map(Math.round)}]`).join('\n'),
  text: app => app.text(),
  eval: async (app, expression) => JSON.stringify(await app.page.evaluate(expression)),
};

const parsed = steps.map(step => step.split(/:(.*)/s));
if (options.help || parsed.length === 0 || parsed.some(([name]) => !Object.hasOwn(ACTIONS, name))) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}

const site = await serve(options.dist);
const browser = await chromium.launch(launchOptions);
try {
  const [width, height] = options.size.split('x').map(Number);
  const context = await browser.newContext({
    viewport: {width, height},
    deviceScaleFactor: Number(options.density),
    hasTouch: options.touch,
    colorScheme: options.dark ? 'dark' : 'light',
    reducedMotion: options.still ? 'reduce' : 'no-preference',
  });
  await drawOnDemand(context);
  const page = await context.newPage();
  page.on('console', message => /GPU stall|software WebGL/.test(message.text()) || console.log(`page: ${message.text()}`));
  page.on('pageerror', error => console.log(`page: ${error.stack}`));
  const app = new App(page, site.url);
  await app.visit(options.address);
  for (const [name, argument] of parsed) {
    const result = await ACTIONS[name](app, argument);
    if (result !== undefined) console.log(result);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
  site.close();
}
