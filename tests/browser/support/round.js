// A small instance whose best plans are known by hand.

/**
 * Both stops on one trip make 5 + 5 + 6 = 16, and each alone 10 + 12 = 22. The two pallets stand abreast with a
 * gap of at most 80, and never in line.
 */
export const twoStops = () => ({
  format: 'hazroute-instance', version: 1, name: 'two stops', unit: 'cm',
  vehicle: {width: 240, length: 200, capacity: 3500},
  classes: ['8', '4.1'], safety_distance: 80, conflicts: [{between: ['8', '4.1'], kind: 'partial'}],
  depot: {x: 0, y: 0},
  customers: [
    {id: 'A', x: 3, y: 4, demand: 800, items: [{width: 80, length: 120, class: '8'}]},
    {id: 'B', x: 6, y: 0, demand: 450, items: [{width: 80, length: 120, class: '4.1'}]},
  ],
});

/** Types into a field in place of what it holds. */
export async function fill(app, label, text) {
  await app.click(label);
  await app.type(text);
  await app.press('Enter');
}

/** The instance on screen, as the page downloads it. */
export async function instanceOnScreen(app) {
  await app.click('Export');
  return JSON.parse((await app.download('Instance as JSON')).bytes.toString());
}
