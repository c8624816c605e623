// Keeps HTML elements in step with the canvas's controls and text. Each lies, unseen, over what it stands for.

import {element, isField} from './elements.js';

const TAGS = {
  button: 'button', toggle: 'button', slider: 'div', field: 'input', area: 'textarea', drawing: 'div', custom: 'div',
  text: 'p', heading: 'h2',
};
/** @type {Partial<Record<MirrorNode['role'], string>>} A screen reader passes all keys to an application. */
const ROLES = {toggle: 'switch', slider: 'slider', drawing: 'application', custom: 'application'};
const DRAWING_KEYS = 'The arrows point at things in it, and Enter chooses one.';

/** @type {WeakMap<Element, MirrorNode>} */
const nodes = new WeakMap();
/** @type {Map<string, HTMLElement>} */
let kept = new Map();

/** @param {EventTarget | null} target */
export const nodeOf = target => target instanceof Element ? nodes.get(target) : undefined;

/**
 * @param {HTMLElement} target
 * @param {Record<string, string | number | boolean | undefined>} attributes Those without a value are removed.
 */
function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/**
 * @param {HTMLElement} target
 * @param {string} text
 */
function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * @param {HTMLElement} target
 * @param {MirrorNode} node
 * @param {MirrorNode | undefined} before
 */
function describeControl(target, node, before) {
  const {role, label, value} = node;
  const pressable = TAGS[role] === 'button';
  setAttributes(target, {
    'role': ROLES[role],
    'tabindex': node.disabled ? -1 : 0,
    'data-label': label,
    'aria-label': pressable ? undefined : label,
    'aria-description': [role === 'custom' && value, node.hint, role === 'drawing' && DRAWING_KEYS]
      .filter(Boolean).join(' ') || undefined,
    'aria-roledescription': role === 'drawing' ? 'drawing' : undefined,
    'aria-disabled': node.disabled,
    'aria-haspopup': node.opensMenu && role === 'button' ? 'dialog' : undefined,
    [role === 'toggle' ? 'aria-checked' : 'aria-pressed']: pressable ? node.on : undefined,
  });
  if (pressable) setText(target, value ? `${label}: ${value}` : label);
  if (role === 'slider') {
    setAttributes(target,
      {'aria-valuemin': 0, 'aria-valuemax': node.high, 'aria-valuenow': node.position, 'aria-valuetext': value});
  }
  if (isField(target)) {
    setAttributes(target, {placeholder: node.placeholder, autocomplete: 'off', autocapitalize: 'off', spellcheck: false});
    const focused = target === document.activeElement;
    const beingTyped = focused && (role === 'area' || target.value !== (before?.value ?? ''));
    if (beingTyped || target.value === (value ?? '')) return;
    target.value = value ?? '';
    if (focused) target.select();
  }
}

/**
 * @param {HTMLElement} target
 * @param {MirrorNode} node
 */
function update(target, node) {
  const before = nodes.get(target);
  nodes.set(target, node);
  if (node.id) describeControl(target, node, before);
  else setText(target, node.label);
  const {x, y, width, height} = node;
  if (before?.x === x && before.y === y && before.width === width && before.height === height) return;
  Object.assign(target.style, {left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px`});
}

/**
 * Moves as few as it easily can, since an element that moves loses the focus and a screen reader's place.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
function setChildren(parent, children) {
  const wanted = new Set(/** @type {Element[]} */ (children));
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {MirrorPage} page */
export function render(page) {
  /** @type {Map<string, HTMLElement>} */
  const used = new Map();
  /** @type {Map<string, number>} */
  const counts = new Map();
  /** @type {(name: string, tag: string) => HTMLElement} The next of the elements with this name. */
  const take = (name, tag) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const key = `${counts.get(name)} ${name}`;
    const found = kept.get(key) ?? document.createElement(tag);
    used.set(key, found);
    return found;
  };

  /** @type {Map<number, {parent: HTMLElement, children: HTMLElement[]}>} */
  const open = new Map();
  const parts = [];
  for (const node of page.nodes) {
    const {name, kind} = page.sections[node.section];
    // What lies in no section stays between the sections, in its order.
    if (node.section !== 0) open.delete(0);
    let part = open.get(node.section);
    if (!part) {
      part = {parent: take(`${kind} ${name}`, 'section'), children: []};
      setAttributes(part.parent, {'aria-label': name || undefined, 'role': kind === 'region' ? undefined : 'dialog'});
      open.set(node.section, part);
      parts.push(part);
    }
    const child = take(`${node.role} ${node.id ?? name}`, TAGS[node.role]);
    update(child, node);
    part.children.push(child);
  }
  const mirror = element('mirror');
  setChildren(mirror, parts.map(part => part.parent));
  for (const {parent, children} of parts) setChildren(parent, children);
  mirror.style.scale = String(page.magnification);
  kept = used;
}
