// A round small enough to work out by hand, for tests of what is drawn and exported.
//
// The four customers stand on a 6 × 8 grid around the depot. Weight pairs them off, north with north and south
// with south, and each route is 5 + 6 + 5 = 16 long. The floor is too narrow to keep the northern drums abreast.

export const NAMES = ['=1+1', '<b>x</b>', '100%s', 'a##b'];

export function smallRound(names = NAMES) {
  const drum = hazard => ({width: 60, length: 60, class: hazard});
  return {
    format: 'hazroute-instance', version: 1, name: 'Small & <round>', unit: 'cm',
    vehicle: {width: 120, length: 300, capacity: 1000},
    classes: ['8', '4.1'], safety_distance: 100,
    conflicts: [{between: ['8', '4.1'], kind: 'partial'}],
    depot: {x: 0, y: 0},
    customers: [
      {id: names[0], x: -3, y: 4, demand: 500, items: [drum('8')], meta: {gate: '<i>B</i>'}},
      {id: names[1], x: 3, y: 4, demand: 500, items: [drum('4.1')]},
      {id: names[2], x: -3, y: -4, demand: 400, items: [{width: 80, length: 120}]},
      {id: names[3], x: 3, y: -4, demand: 400, items: [{width: 80, length: 120}]},
    ],
  };
}

/**
 * Opens the page with this instance, solved.
 * @param {import('./app.js').App} app
 */
export async function visitSolved(app, instance = smallRound(), options = {preset: 'paper'}) {
  await app.page.emulateMedia({reducedMotion: 'reduce'});
  await app.visit();
  await app.open(JSON.stringify(instance), 'round.json');
  const plan = await app.solve(options);
  await app.rest();
  return plan;
}

/** The number of the vehicle that serves this customer, from 1. */
export function vehicleOf(plan, customer) {
  return plan.routes.findIndex(route => route.customers.includes(customer)) + 1;
}
