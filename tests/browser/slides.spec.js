// Charts as slides, and videos. Each file is read back by a decoder that is not ours: pngjs, the browser's or FFmpeg.

import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {PNG} from 'pngjs';
import {visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const ACCENT = [0x24, 0x57, 0xD6];
const [WIDTH, HEIGHT] = [320, 180];

async function exported(app, label) {
  await app.click('Export');
  return app.download(label);
}

const wordsOf = (app, svg) => app.page.evaluate(text =>
  [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text')].map(one => one.textContent), svg.toString());

function countOf({data}, colour) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += colour.every((value, part) => Math.abs(data[i + part] - value) < 6);
  return count;
}

/** Its frames in grey, and what ffprobe says of it. */
function decoded({name, bytes}) {
  const path = test.info().outputPath(name.replace(/^.*-/, ''));
  writeFileSync(path, bytes);
  const [stream] = JSON.parse(execFileSync('ffprobe', ['-v', 'error', '-show_streams', '-of', 'json', path])).streams;
  const raw = execFileSync('ffmpeg', ['-v', 'fatal', '-i', path, '-vsync', 'passthrough', '-s', `${WIDTH}x${HEIGHT}`,
    '-f', 'rawvideo', '-pix_fmt', 'gray', '-'], {maxBuffer: 1 << 28});
  const size = WIDTH * HEIGHT;
  return {stream, frames: Array.from({length: raw.length / size}, (_, i) => raw.subarray(i * size, (i + 1) * size))};
}

/** The same of a slide. */
const greyOf = png => execFileSync('ffmpeg',
  ['-v', 'error', '-i', '-', '-s', `${WIDTH}x${HEIGHT}`, '-f', 'rawvideo', '-pix_fmt', 'gray', '-'], {input: png});

const differing = (one, other) => one.filter((value, i) => Math.abs(value - other[i]) > 24).length;

test('every pane goes on a slide of 1920 × 1080, with its words and without its buttons', async ({app}) => {
  await visitSolved(app);
  const expected = {Routes: '2 vehicles', Packing: 'Door', Generations: 'generation', Diversity: 'broken pairs'};
  for (const [chart, word] of Object.entries(expected)) {
    const words = await wordsOf(app, (await exported(app, `${chart} as SVG`)).bytes);
    expect(words, chart).toContain(word);
    for (const button of ['Detail', 'Whole', 'Ring', 'As shelves']) expect(words).not.toContain(button);
    expect(words.join('')).not.toMatch(/\p{Private_Use}/u);
    const file = await exported(app, `${chart} as PNG`);
    expect(file.name).toMatch(new RegExp(`-${chart.toLowerCase()}\\.png$`));
    const picture = PNG.sync.read(file.bytes);
    expect([picture.width, picture.height]).toEqual([1920, 1080]);
    expect(countOf(picture, [255, 255, 255]), chart).toBeLessThan(1920 * 1080 * 0.995);
    if (chart === 'Generations') expect(countOf(picture, ACCENT)).toBeGreaterThan(3000);
  }
  expect(PNG.sync.read((await exported(app, 'Page as PNG')).bytes).width).toBe(1280);
});

test('a phone makes the same slide as a desktop, of a pane that it does not show', async ({app, newVisitor}) => {
  const phone = await newVisitor({viewport: {width: 390, height: 1200}});
  const slides = [];
  for (const visitor of [app, phone]) {
    await visitSolved(visitor);
    await visitor.click((await visitor.labels()).includes('Export') ? 'Export' : 'More');
    slides.push((await visitor.download('Generations as SVG')).bytes.toString());
  }
  expect(slides[1]).toBe(slides[0]);
});

test('the charts of Compare and of the safety distance go on slides too', async ({app}) => {
  await visitSolved(app);
  await app.click('What does safety cost?');
  await app.widget(/^Keeping /);
  expect(await wordsOf(app, (await exported(app, 'The price of distance as SVG')).bytes)).toContain('safety distance (m)');
  await app.click('Back');
  await app.click('Compare');
  await app.widget('Curves of both');
  expect(await wordsOf(app, (await exported(app, 'Two runs as SVG')).bytes)).toContain('A best');
  await app.click('Study');
  await app.click('Run the study');
  await app.widget('Time to target');
  for (const [chart, word] of [['Costs by seed', 'Median'], ['Time to target', '100'], ['Seed by seed', 'seed']]) {
    expect(await wordsOf(app, (await exported(app, `${chart} as SVG`)).bytes), chart).toContain(word);
  }
});

test('a video of a loading starts with the empty floor, ends with the load, and moves in between', async ({app}) => {
  await visitSolved(app);
  const loaded = greyOf((await exported(app, 'Packing as PNG')).bytes);
  while (!(await app.labels()).includes('An empty floor')) await app.click('Previous item');
  const empty = greyOf((await exported(app, 'Packing as PNG')).bytes);
  expect(differing(empty, loaded)).toBeGreaterThan(500);

  for (const label of ['Export', 'Video…', 'This vehicle\'s loading']) await app.click(label);
  const file = await app.download('Record');
  expect(file.name).toMatch(/-loading\.(mp4|webm)$/);
  const {stream, frames} = decoded(file);
  expect([stream.width, stream.height]).toEqual([1280, 720]);
  expect(differing(frames[0], empty)).toBeLessThan(60);
  expect(differing(frames.at(-1), loaded)).toBeLessThan(60);
  const between = frames.filter(frame => Math.min(differing(frame, empty), differing(frame, loaded)) > 200);
  expect(between.length).toBeGreaterThan(8);
  await app.widget('An empty floor');
});

test('a video of the search shows the chosen stretch, and a cancelled one leaves no file', async ({app}) => {
  await visitSolved(app);
  const names = [];
  app.page.on('download', download => names.push(download.suggestedFilename()));
  const record = async (end, last) => {
    for (const label of ['Export', 'Video…']) await app.click(label);
    await app.click(end, {x: 0.5, y: 0.5});
    return last();
  };
  await record('To', async () => {
    for (const label of ['Record', 'Cancel']) await app.click(label);
  });
  const first = decoded(await record('To', () => app.download('Record'))).frames;
  const second = decoded(await record('From', () => app.download('Record'))).frames;
  expect(names).toHaveLength(2);
  // The caption and the cursor of the chart tell the moments apart.
  expect(differing(first.at(-1), second[0])).toBeLessThan(40);
  expect(differing(first[0], second[0])).toBeGreaterThan(200);
  expect(differing(second[0], second.at(-1))).toBeGreaterThan(40);
});
