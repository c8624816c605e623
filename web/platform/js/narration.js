// The page in words and tables, for screen readers: Browser::set_text_mirror.

import {element} from './elements.js';

/**
 * @param {string} tag
 * @param {string} textContent
 * @param {string} [scope]
 */
const make = (tag, textContent, scope) => Object.assign(document.createElement(tag), {textContent}, scope && {scope});

/** @param {string} text Paragraphs, one a line. Lines with tabs are a table, and the line before them its caption. */
export function setNarration(text) {
  const lines = text.split('\n').map(line => line.split('\t'));
  const parts = [];
  /** @type {HTMLTableElement | undefined} */
  let table;
  for (const [index, cells] of lines.entries()) {
    if (cells.length > 1 && table && !table.tHead) {
      table.createTHead().insertRow().append(...cells.map(cell => make('th', cell, 'col')));
      table.createTBody();
    } else if (cells.length > 1 && table) {
      table.tBodies[0].insertRow().append(make('th', cells[0], 'row'), ...cells.slice(1).map(cell => make('td', cell)));
    } else if (lines[index + 1]?.length > 1) {
      table = document.createElement('table');
      table.createCaption().textContent = cells[0];
      parts.push(table);
    } else if (cells[0]) {
      parts.push(make('p', cells[0]));
    }
  }
  element('narration').replaceChildren(...parts);
}
