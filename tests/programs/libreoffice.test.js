// Workbooks as LibreOffice saves them give the same rounds as openpyxl's, and as the CSV files.

import assert from 'node:assert/strict';
import {join} from 'node:path';
import {before, describe, test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {folder, json, python, root, run, spawn} from './support/command.js';

const ADR = ['--floor', '240x600', '--capacity', '3500', '--unit', 'cm', '--weight-unit', 'kg', '--rules', 'adr'];
const GASES = join(root, 'tests/cases/gases.csv');
const missing = spawn('soffice', ['--version']).status !== 0 && 'LibreOffice (soffice) is not installed';

describe('workbooks', {skip: missing}, () => {
  before(() => {
    python('-c', `
import openpyxl
def write(name, weight):
    book = openpyxl.Workbook(); book.remove(book.active)
    for title, rows in {
        'Places': [['ID', 'Name', 'Latitude', 'Longitude'], ['007', 'Café Ω', 50.1, 5.1], ['008', 'Mill', 50.2, 5.2]],
        'Orders': [['Monday'], [], ['Order', 'Customer ID', 'Weight', 'Packaging', 'Qty', 'Class', 'Labels', 'UN no'],
                   [1, 8, weight, 'IBC', 2, 5.1, '5.1+8', 2014], [2, 7, 0.2, 'drum', 1, '1.1D', 1, 81]],
        'Depots': [['Depot', 'Latitude', 'Longitude'], ['Liège', 50, 5]],
        'Roads': [['from', 'to', 'distance (m)'], ['Liège', 'Mill', 31000], ['Liège', 'Café Ω', 15500], ['Mill', 'Café Ω', 16000]],
    }.items():
        sheet = book.create_sheet(title)
        for row in rows: sheet.append(row)
    for row in (4, 5):
        book['Orders'].cell(row, 3).number_format = '0.0" t"'
        book['Orders'].cell(row, 8).number_format = '0000'
    book.save(name)
write('values.xlsx', 1.2); write('formulas.xlsx', '=3*0.4')`);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    // The filter's options: commas between the cells, double quotes around them, UTF-8.
    for (const words of [['formulas.xlsx'], ['--infilter=CSV:44,34,76', GASES]]) {
      const result = spawn('soffice', [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'saved', ...words]);
      assert.equal(result.status, 0, result.stderr);
    }
  });

  const round = name => ({...json(['convert', name, ...ADR, '--distances', name]), name: ''});

  test('one by openpyxl is joined from its sheets of orders, places, depots and roads', () => {
    const instance = round('values.xlsx');
    assert.deepEqual(
      instance.customers.map(({id, lat, demand, items}) => [id, lat, demand, items[0].class, items[0].un_number]),
      [['Mill', 50.2, 2400, ['5.1', '8'], 'UN2014'], ['Café Ω', 50.1, 200, '1.1D', 'UN0081']]);
    assert.deepEqual([instance.depot.name, instance.distance_unit, instance.distances[0]], ['Liège', 'm', [0, 31000, 15500]]);
  });

  test('one with formulas is refused until LibreOffice has worked them out', () => {
    assert.match(run(['convert', 'formulas.xlsx', ...ADR], 2).stderr, /"Orders", row 4, "Weight": the formula/);
    assert.deepEqual(round('saved/formulas.xlsx'), round('values.xlsx'));
  });

  test('one that LibreOffice made of a CSV file gives that file\'s round', () => {
    assert.deepEqual(json(['convert', 'saved/gases.xlsx', ...ADR]), json(['convert', GASES, ...ADR]));
  });
});
