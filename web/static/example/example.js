// Opens an instance in the page's last frame, solves it, and reports the result.

/** @param {number} safetyDistance In centimetres. */
const twoStops = safetyDistance => ({
  format: 'hazroute-instance',
  version: 1,
  name: 'Two stops',
  unit: 'cm',
  vehicle: {width: 240, length: 600, capacity: 3500},
  classes: ['4.1', '8'],
  safety_distance: safetyDistance,
  conflicts: [{between: ['4.1', '8'], kind: 'partial'}],
  depot: {x: 0, y: 0},
  customers: [
    {id: 'A', x: 3, y: 4, demand: 800, items: [{width: 80, length: 120, class: '8'}]},
    {id: 'B', x: 6, y: 0, demand: 450, items: [{width: 100, length: 120, class: '4.1'}]},
  ],
});

const [form] = document.forms;
const [output] = form.getElementsByTagName('output');
const frame = /** @type {HTMLIFrameElement} */ (document.getElementById('scripted'));

/** @returns {Promise<string>} */
async function solve() {
  const {hazroute} = /** @type {Window} */ (frame.contentWindow);
  await hazroute.open(JSON.stringify(twoStops(Number(form.distance.value))), 'two-stops.json');
  const {cost, routes} = await hazroute.solve({preset: 'paper'});
  return `${cost.toFixed(1)} km with ${routes.length} ${routes.length === 1 ? 'vehicle' : 'vehicles'}`;
}

async function report() {
  output.value = await solve().catch(error => error.message);
}

form.addEventListener('submit', event => {
  event.preventDefault();
  report();
});
// The page's load waits for the frame's.
addEventListener('load', report);
