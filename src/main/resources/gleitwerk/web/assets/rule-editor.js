// Edits a rule. The server finds the faults, the suggestions and the effect on prices; this puts them in place.

import './codemirror.js';
import './codemirror-hint.js';
import './codemirror-mode.js';
import { refreshWith } from './live.js';
import { oneAtATime, parse, request } from './page.js';

const INDENT = 4;
const KEYWORD = /^\s*(rule\s|regel\s|(when|wenn|then|dann|end|ende)\s*$)/i;

const byId = (id) => document.getElementById(id);
const form = byId('rule-form');
const dialog = byId('rule-review');

CodeMirror.defineSimpleMode('rules', {
  start: [
    { regex: /\/\/.*/, token: 'comment' },
    { regex: /\s*#.*/, sol: true, token: 'comment' },
    { regex: /\/\*/, token: 'comment', next: 'comment' },
    { regex: /\s*(?:rule|regel|when|wenn|then|dann|ende?)\b/i, sol: true, token: 'keyword' },
    { regex: /["„“”][^"„“”]*["„“”]?|\d(?:[\d.,/-]*\d)?/, token: 'string' },
  ],
  comment: [{ regex: /.*?\*\//, token: 'comment', next: 'start' }, { regex: /.*/, token: 'comment' }],
  meta: { electricInput: KEYWORD, indent: (state, line) => (KEYWORD.test(line) ? 0 : INDENT) },
});

const editor = CodeMirror.fromTextArea(byId('text'), {
  mode: 'rules',
  lineNumbers: true,
  lineWrapping: true,
  viewportMargin: Infinity,
  screenReaderLabel: byId('text').ariaLabel,
  // Tab leaves the editor, as it does any field.
  extraKeys: { Tab: false, 'Shift-Tab': false, 'Ctrl-Space': suggest },
});

function post(action, fields) {
  const body = new URLSearchParams({ ...Object.fromEntries(new FormData(form)), text: editor.getValue(), ...fields });
  return request(`/rules/${action}`, { method: 'POST', body });
}

/** A request that is turned away is answered in plain text. */
async function partOf(response) {
  const answer = await response.text();
  return response.ok ? parse(answer) : Object.assign(document.createElement('p'), { className: 'problem bad', textContent: answer });
}

const check = oneAtATime(async (isOutdated) => {
  const findings = await partOf(await post('check'));
  if (isOutdated()) return;
  byId('findings').replaceChildren(findings);
  editor.operation(() => {
    editor.eachLine((line) => void editor.removeLineClass(line, 'wrap'));
    for (const { dataset, classList } of byId('findings').querySelectorAll('[data-line]')) {
      editor.addLineClass(dataset.line - 1, 'wrap', classList.contains('bad') ? 'faulty' : 'doubtful');
    }
  });
});

function suggest() {
  editor.showHint({
    hint: suggestions,
    completeSingle: false,
    closeCharacters: /(?!)/,
    container: byId('rule-card'),
    extraKeys: { Tab: (_, menu) => { menu.close(); return CodeMirror.Pass; } },
  });
}

async function suggestions() {
  const cursor = editor.getCursor('from');
  const typed = editor.getLine(cursor.line);
  const response = await post('complete', { row: cursor.line, column: cursor.ch });
  const list = (response.ok ? await response.json() : []).map((found) => ({
    text: found.label,
    render: (item) => item.append(found.label, Object.assign(document.createElement('span'), { textContent: found.note })),
    // Enter can come faster than the suggestions for the last key, and then it means a new line.
    hint: () => (editor.getLine(cursor.line) === typed ? accept(found, cursor.line) : editor.execCommand('newlineAndIndent')),
  }));
  const start = CodeMirror.Pos(cursor.line, Math.max(0, typed.lastIndexOf('"', cursor.ch - 1), typed.search(/\S|$/)));
  const answer = { list, from: start, to: cursor };
  CodeMirror.on(answer, 'select', (_, item) => (item.parentNode.ariaLabel = byId('text').dataset.suggestions));
  return answer;
}

/** A blank in quotes is emptied, so that the names that fit it can be offered. Any other is selected, to be typed over. */
function accept({ line, from, to }, row) {
  const quoted = from < to && line[from - 1] === '"';
  editor.replaceRange(quoted ? line.slice(0, from) + line.slice(to) : line, CodeMirror.Pos(row, 0), CodeMirror.Pos(row));
  editor.setSelection(CodeMirror.Pos(row, from), CodeMirror.Pos(row, quoted ? from : to));
  if (quoted) setTimeout(suggest);
}

async function review(text) {
  const waiting = byId('reviewing').content.cloneNode(true);
  const title = waiting.firstChild;
  dialog.replaceChildren(waiting);
  dialog.showModal();
  const response = await post('review', { text });
  const answer = await partOf(response);
  // The answer to a review that was cancelled must not be taken for that of a later text.
  if (!title.isConnected) return;
  if (response.ok) dialog.replaceChildren(answer);
  else dialog.querySelector('progress').replaceWith(answer);
  byId('back')?.focus();
  byId('save')?.addEventListener('click', () => save(text));
}

async function save(text) {
  byId('save').disabled = true;
  const response = await post('save', { text }).finally(() => (byId('save').disabled = false));
  if (!response.ok) return Object.assign(byId('save-fault'), { hidden: false, textContent: await response.text() });
  editor.markClean();
  byId('save').disabled = true;
  location.assign((await response.json()).address);
}

editor.on('changes', check);
editor.on('inputRead', (_, change) => change.origin === '+input' && !editor.state.completionActive && suggest());
byId('into')?.addEventListener('input', check);
byId('suggest').addEventListener('click', () => { editor.focus(); suggest(); });
byId('remove')?.addEventListener('click', () => review(''));
byId('cancel').addEventListener('click', () => editor.markClean());
form.addEventListener('submit', (event) => { event.preventDefault(); review(editor.getValue()); });
addEventListener('beforeunload', (event) => editor.isClean() || event.preventDefault());
refreshWith(check);

// A new rule starts at its first blank, and is not told yet that it is incomplete.
const blank = editor.getValue().split('\n').findIndex((line) => /^ +$|""$/.test(line));
if (byId('into') && blank >= 0) editor.setCursor(blank, editor.getLine(blank).replace(/"$/, '').length);
else check();
editor.focus();
