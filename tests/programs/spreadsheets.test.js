// From a spreadsheet to exports with the command. Python writes the workbooks and reads the exports back.

import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {test} from 'node:test';
import {PNG} from 'pngjs';
import {folder, json, python, read, root, run, save, secondOpinion} from './support/command.js';

const TRUCK = ['--floor', '240x600', '--capacity', '3500'];
const US = [...TRUCK, '--rules', 'us-highway'];
const HEADER = 'customer,x,y,weight,width,length,quantity,class';
const ROUND = `${HEADER}\ndepot,0,0,,,,,\nCafé Ω,3,4,220.5,60,60,2,8\nCafé Ω,3,4,900,100,120,1,8\nMill,6,0,350,80,120,2,4.1\n`;

/** The lines change the sheet `s` of the workbook `b`, which holds ROUND. */
function workbook(lines = '') {
  python('-c', `
import csv, datetime, openpyxl
b = openpyxl.Workbook(); s = b.active
for row in csv.reader(open('${save('round.csv', ROUND)}', encoding='utf-8')):
    s.append([float(c) if c[:1].isdigit() else c or None for c in row])
${lines}
b.save('round.xlsx')`);
  return 'round.xlsx';
}

test('the template is a round that can be solved under either rules', () => {
  const template = join(root, 'assets/template.csv');
  for (const rules of ['us-highway', 'adr']) {
    const flags = [...TRUCK, '--rules', rules, '--service', 'collection', '--rotation', '--unloading-order'];
    const {stderr} = run(['solve', template, ...flags, '--work', '20000', '--output', 'plan.json']);
    assert.match(stderr, /not a compliance check/);
    assert.equal(/restrict nothing/.test(stderr), rules === 'adr');
    run(['convert', template, ...flags, '--output', 'instance.json']);
    assert.match(secondOpinion('instance.json', 'plan.json'), /^valid/);
  }
});

test('a workbook gives the same round as its CSV', () => {
  const expected = json(['convert', save('round.csv', ROUND), ...US]);
  assert.deepEqual([expected.unit, expected.safety_distance, expected.customers[0].demand], ['cm', 120, 1341]);
  for (const change of ['', 's.insert_rows(1, 2); s.insert_cols(1); s["A1"] = "Monday"', 's["H5"] = 4.0999999999999996',
    's.merge_cells("A3:A4"); s.merge_cells("H3:H4")', 'b.create_sheet("Read me", 0)["A1"] = "hello"',
    'b.copy_worksheet(s).sheet_state = "hidden"', 's["D3"] = "220,5"; s["E3"].number_format = "0.00 \\"cm\\""']) {
    assert.deepEqual(json(['convert', workbook(change), ...US]), expected, change);
  }
});

test('a workbook keeps its dates, and names what it cannot mean', () => {
  const dated = json(['convert', workbook('s["I1"] = "due"; s["I3"] = datetime.date(2025, 3, 1)'), ...US]);
  assert.deepEqual(dated.customers[0].meta, {due: '2025-03-01'});
  const faults = [
    ['s["H5"] = datetime.date(2025, 1, 4)', /do not know the class "2025-01-04"/],
    ['s["D3"] = "=2*110"', /row 3, "weight".*saved without its value/],
    ['s.merge_cells("D3:D4")', /row 4.*merged/],
    ['b.copy_worksheet(s).title = "Tuesday"', /"Sheet", "Tuesday" each hold a round.*--sheet/],
  ];
  for (const [change, message] of faults) assert.match(run(['convert', workbook(change), ...US], 2).stderr, message);
  run(['convert', 'round.xlsx', ...US, '--sheet', 'tuesday']);
  const whole = readFileSync(join(folder, 'round.xlsx'));
  assert.match(run(['convert', save('cut.xlsx', whole.subarray(0, 2000)), ...US], 2).stderr, /damaged or cut off/);
});

test('a workbook that unpacks without end is refused', () => {
  python('-c', `
import zipfile
with zipfile.ZipFile('bomb.xlsx', 'w', zipfile.ZIP_DEFLATED) as z: z.writestr('_rels/.rels', ' ' * 80_000_000)`);
  assert.match(run(['convert', 'bomb.xlsx', ...US], 2).stderr, /unpacks to more than 64 MB/);
});

test('each question names the flag that answers it', () => {
  const cases = [
    [ROUND.replace('depot,0,0,,,,,\n', ''), ['--depot', '0,0']],
    [ROUND.replace('weight', 'vikt'), ['--column', 'weight=vikt']],
    [ROUND.replace(',4.1', ',sawdust'), ['--class', 'sawdust=4.1']],
    [ROUND.replaceAll(',', ';').replace('220.5', '220.500'), ['--decimal', 'point']],
    [ROUND.replace('width', 'width (m)').replaceAll(/,(60|80|100),(60|120),/g, (_, w, l) => `,${w / 100},${l / 100},`), ['--unit', 'cm']],
  ];
  const expected = json(['convert', save('round.csv', ROUND), ...US]);
  for (const [text, answer] of cases) {
    assert.match(run(['convert', save('round.csv', text), ...US], 2).stderr, new RegExp(`Use ${answer[0]} `));
    const answered = json(['convert', 'round.csv', ...US, ...answer]);
    // A class stays as it is written, and the answer stands beside it.
    if (answer[0] === '--class') assert.deepEqual([answered.classes, answered.conflicts.length], [['8', 'sawdust'], 1]);
    else assert.deepEqual(answered, expected);
  }
  assert.match(run(['convert', save('round.csv', ROUND)], 2).stderr, /--floor WIDTHxLENGTH and --capacity/);
});

test('road distances replace positions, and rules may come from a file', () => {
  save('roads.csv', ';depot;Mill;Café Ω\ndepot;0;1;50\nMill;50;0;2,5\nCafé Ω;3;50;0\n');
  save('rules.json', JSON.stringify({format: 'hazroute-rules', version: 1, classes: ['4.1', '8'],
    conflicts: [{between: ['4.1', '8'], kind: 'partial'}]}));
  save('bare.csv', ROUND.replaceAll(/^([^,]*),[^,]*,[^,]*/gm, '$1'));
  const flags = [...TRUCK, '--distances', 'roads.csv', '--rules', 'rules.json', '--safety-distance', '75'];
  const plan = json(['solve', 'bare.csv', ...flags, '--work', '20000']);
  assert.deepEqual([plan.cost, plan.routes[0].customers], [6.5, ['Mill', 'Café Ω']]);
  assert.equal(json(['convert', 'bare.csv', ...flags]).safety_distance, 75);
});

test('a site that needs several vehicles is split on request, and the command says so', () => {
  save('big.csv', `${HEADER}\ndepot,0,0,,,,,\nA,3,4,1000,100,120,5,3\nA,3,4,50,60,60,1,6.1\n`);
  assert.match(run(['solve', 'big.csv', ...US], 2).stderr, /customer "A".*--split-customers/s);
  const {stderr} = run(['solve', 'big.csv', ...US, '--split-customers', '--work', '20000', '--output', 'split.json']);
  assert.match(stderr, /Split customer "A" into 3 visits/);
  run(['check', 'big.csv', 'split.json', ...US, '--split-customers']);
  assert.deepEqual(json(['convert', 'big.csv', ...US, '--split-customers']).customers.map(one => one.demand), [3000, 2000, 50]);
});

test('every export reads back, and awkward names stay text', () => {
  const names = ['=1+1', '<b>x</b>', '100%s', 'a##b', 'say "hi", Ω'];
  const rows = names.map((name, index) => `"${name.replaceAll('"', '""')}",${index + 1},${index % 2},10,80,120,1,3,@note`);
  save('names.csv', `${HEADER},note\ndepot,0,0\n${rows.join('\n')}\n`);
  run(['solve', 'names.csv', ...US, '--work', '20000', '--output', 'plan.json']);
  run(['export', 'names.csv', 'plan.json', ...US, '--csv', 'plan.csv', '--sheets', 'sheets.html', '--svg', 'out', '--png', 'out']);
  const {table, texts} = JSON.parse(python('-c', `
import csv, html.parser, json, xml.etree.ElementTree as xml
texts = {name: list(xml.parse(name).getroot().itertext()) for name in ['out/map.svg', 'out/vehicle-1.svg']}
page = html.parser.HTMLParser(); page.handle_data = texts.setdefault('sheets', []).append
page.feed(open('sheets.html', encoding='utf-8').read())
print(json.dumps({'table': list(csv.DictReader(open('plan.csv', encoding='utf-8-sig', newline=''))), 'texts': texts}))`));
  const [route] = JSON.parse(read('plan.json')).routes;
  assert.deepEqual(table.map(row => [row.stop, row.customer, Number(row.x), Number(row.y), row.class, row.note]),
    route.customers.map((id, stop) => {
      const {x, y} = route.placements.find(placement => placement.customer === id);
      return [String(stop + 1), id === '=1+1' ? '\'=1+1' : id, x, y, '3', '\'@note'];
    }));
  for (const name of names) {
    for (const file of ['out/map.svg', 'sheets']) assert.ok(texts[file].some(text => text.includes(name)), `${name} in ${file}`);
  }
  assert.ok(texts.sheets.some(text => text.includes('note: @note')));
  assert.ok(PNG.sync.read(readFileSync(join(folder, 'out/vehicle-1.png'))).width > 500);
});
