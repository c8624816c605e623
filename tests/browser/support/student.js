// A student who works out each answer from the numbers on the page, with none of the product's code.

/** The letters of the row with this title. */
const row = async (app, title) => (await app.widget(new RegExp(`^${title}: `))).label.split(': ')[1].split(' ');

/** The rows of the table whose header starts so. */
async function table(app, first) {
  await app.widget(new RegExp(`^${first} · `));
  const rows = (await app.labels()).filter(label => label.includes(' · ')).map(label => label.split(' · '));
  const header = rows.findIndex(cells => cells[0] === first);
  return rows.slice(header + 1).filter(cells => cells.length === rows[header].length);
}

const brokenPairs = (a, b) => a.slice(1).filter((one, at) => Math.abs(b.indexOf(one) - b.indexOf(a[at])) !== 1).length;

/** Keeps the places `from` to `to` of `first`, which count from 1. */
export function orderCrossover(first, second, from, to) {
  const slice = first.slice(from - 1, to);
  const rest = second.filter(one => !slice.includes(one));
  return [...rest.slice(0, from - 1), ...slice, ...rest.slice(from - 1)];
}

export async function oxChild(app) {
  const [, from, to] = /(\d+) to (\d+)/.exec((await app.widget(/^OX keeps/)).label).map(Number);
  return orderCrossover(await row(app, 'First parent'), await row(app, 'Second parent'), from, to).join(' ');
}

export const pairsBroken = async app => String(brokenPairs(await row(app, 'First tour'), await row(app, 'Second tour')));

/** The label of the choice to click. */
export async function admission(app) {
  const delta = Number(/\d+/.exec((await app.widget(/^Δ is /)).label)[0]);
  const child = await row(app, 'Child');
  for (const member of [1, 2, 3]) {
    if (brokenPairs(child, await row(app, `Member ${member}`)) <= delta) return new RegExp(`No: member ${member} `);
  }
  return 'Answer 1: Yes';
}

/** Bellman's recursion. `leg` takes two stops, of which either may be undefined, for the depot. */
export function split(stops, weight, leg) {
  const best = [{length: 0, routes: []}];
  for (let from = 0; from < stops.length; from++) {
    for (let to = from + 1; to <= stops.length; to++) {
      const route = stops.slice(from, to);
      if (route.reduce((sum, stop) => sum + weight(stop), 0) > 10) break;
      const length = [...route, undefined].reduce((sum, stop, at) => sum + leg(route[at - 1], stop), best[from].length);
      if (!(best[to]?.length <= length)) best[to] = {length, routes: [...best[from].routes, route]};
    }
  }
  return best.at(-1);
}

export async function splitRoutes(app) {
  const leg = (from, to) => Number(from && to ? from[3] : (from ?? to)[2]);
  const {routes} = split(await table(app, 'Customer'), stop => Number(stop[1]), leg);
  return routes.map(route => route.map(stop => stop[0]).join(' ')).join(' | ');
}

export async function classOrder(app) {
  const left = (await table(app, 'Class'))
    .map(([name, others]) => ({name, others: others === 'none' ? [] : others.split(' ')}));
  left.sort((a, b) => b.others.length - a.others.length);
  const order = [];
  while (left.length) {
    const compatible = left.findIndex(one => !one.others.includes(order.at(-1)?.name));
    order.push(...left.splice(Math.max(0, compatible), 1));
  }
  return order.map(one => one.name).join(' ');
}

/** The free corner nearest the cab, then the top, that keeps its distance. SHF-D usually takes it. */
export async function nextItem(app) {
  const items = (await table(app, 'Turn')).map(([, hazard, size, corner]) => {
    const [[width, length], [x, y]] = [size.split(' × ').map(Number), corner.split(', ').map(Number)];
    return {hazard, width, length, x, y};
  });
  const next = items.pop();
  const isClear = (x, y) => items.every(one => {
    const gap = [one.hazard, next.hazard].sort().join() === 'A,B' ? 2 : 0;
    const across = Math.max(one.x - x - next.width, x - one.x - one.width);
    return Math.max(across, one.y - y - next.length, y - one.y - one.length) >= gap;
  });
  for (let y = 0; ; y++) {
    for (let x = 0; x + next.width <= 10; x++) if (isClear(x, y)) return `${x}, ${y}`;
  }
}

/** Serves each customer by a vehicle of its own: valid, but long. */
export async function singleTrips(app, customers) {
  for (const letter of 'ABCDEFGHIJKLMNO'.slice(0, customers)) {
    await app.click(`Customer ${letter}`);
    await app.click('Depot');
  }
  await app.widget(/^Solved: /);
}
