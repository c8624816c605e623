// Files and text on their way in: picked, dropped or pasted.

import {element, isField} from './elements.js';

/**
 * @param {File} file
 * @param {number} limit In bytes.
 * @returns {Promise<OpenedFile>}
 */
async function read(file, limit) {
  const unread = {name: file.name, bytes: new Uint8Array()};
  if (file.size > limit) {
    return {...unread, error: `${file.name}: the file is larger than ${limit / 2 ** 20} MB. Open a smaller one.`};
  }
  try {
    return {name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), error: ''};
  } catch {
    return {...unread, error: `${file.name}: the browser could not read it. If it is a folder, open the files inside it.`};
  }
}

/**
 * @param {number} limit The largest file, in bytes.
 * @param {(files: OpenedFile[]) => void} opened
 */
export function listenForFiles(limit, opened) {
  /** @param {File[]} files */
  const open = async files => {
    if (files.length > 0) opened(await Promise.all(files.map(file => read(file, limit))));
  };
  /** @param {DataTransfer} data */
  const take = (data, text = data.getData('text/plain')) => open(text.trim() ? [new File([text], '')] : [...data.files]);

  const chooser = /** @type {HTMLInputElement} */ (element('chooser'));
  chooser.onchange = () => {
    open([...chooser.files ?? []]);
    chooser.value = '';
  };

  const hint = element('drop');
  addEventListener('dragover', event => {
    event.preventDefault();
    hint.hidden = false;
  });
  addEventListener('dragleave', () => (hint.hidden = true));
  addEventListener('drop', event => {
    event.preventDefault();
    hint.hidden = true;
    const data = event.dataTransfer;
    // A file manager sends a file's path as text too.
    if (data) take(data, data.files.length > 0 ? '' : undefined);
  });

  addEventListener('paste', event => {
    const data = event.clipboardData;
    if (!data || isField(event.target)) return;
    event.preventDefault();
    // A spreadsheet copies its cells as a picture too, and a file manager a file's name as text.
    take(data, [...data.files].some(file => !file.type.startsWith('image/')) ? '' : undefined);
  });
}

export function pickFiles() {
  element('chooser').click();
}
