// The pieces that the views are made of. A template sets every value as text, so nothing that a user wrote is ever taken for markup.

import {html, nothing} from './lit-html.js';
import {download} from './api.js';
import {attempt, state} from './state.js';
import './chart.js';
import './table.js';

const RULES = {edd: 'By due date', fifo: 'First in, first out', spt: 'Shortest first'};

export const counted = (number, thing) => `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;
export const ruleChoices = () => state.listing.rules.map(rule => [rule, RULES[rule] ? `${RULES[rule]} (${rule})` : rule]);
export const numberOrNull = text => text === '' || text == null ? null : Number(text);
export const shareOrNull = percent => numberOrNull(percent) === null ? null : Number((percent / 100).toPrecision(12));

export const field = (label, control) => html`<label>${label} ${control}</label>`;
export const check = (label, name, isOn = false) => html`<label class="check"><input type="checkbox" name=${name} .checked=${isOn}> ${label}</label>`;
export const fold = (summary, content, isOpen = false) => html`<details ?open=${isOpen}><summary>${summary}</summary>${content}</details>`;
export const table = (block, {cell, size, name} = {}) => html`<psi-table name=${name ?? nothing} .size=${size} .cell=${cell} .table=${block}></psi-table>`;
export const chart = (name, caption, data) => html`<psi-chart .chart=${{name, caption, data}}></psi-chart>`;

/** Each choice is a text, or a value and its text. */
export const options = (choices, chosen) => choices.map(choice => [choice].flat()).map(([value, text = value]) =>
  html`<option value=${value} .selected=${value === chosen}>${text}</option>`);
export const select = (label, name, choices, chosen) => field(label, html`<select name=${name}>${options(choices, chosen)}</select>`);
export const suggestions = (id, texts) => html`<datalist id=${id}>${texts.map(text => html`<option value=${text}></option>`)}</datalist>`;

/** Each item has a value, a label and perhaps a tone. */
export const figures = items => html`<dl class="figures">${items.map(([value, label, tone]) =>
  html`<div class=${tone ?? ''}><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

/** A form's handler. The action gets the session, the fields by name, and the form. */
export const submit = (key, action) => event => {
  event.preventDefault();
  // An attempt takes the last refusal away, and with it any fields that it brought.
  const fields = Object.fromEntries(new FormData(event.target, event.submitter));
  attempt(key, session => action(session, fields, event.target));
};

/** A disabled button would lose the keyboard's focus, so a busy one only looks it. */
export const submitButton = (key, label) => html`<button class="primary" aria-disabled=${Boolean(state.session.busy[key])}>${label}</button>`;
export const button = (key, label, action) => html`<button type="button" @click=${() => attempt(key, action)}>${label}</button>`;
export const downloadButton = (key, label, path, name, body) => html`<button type="button" data-file=${name} @click=${() => attempt(key, () => download(path, name, body))}>${label}</button>`;

/** Acts as soon as files are chosen. Clearing the field lets the same file be chosen again after it was corrected. */
export const fileButton = (key, label, action, {id = nothing, multiple = false, name = nothing} = {}) => html`<label class="button file">${label}
  <input id=${id} type="file" ?multiple=${multiple} aria-label=${name} @change=${async ({target}) => {
    const files = [...target.files];
    if (files.length) await attempt(key, session => action(session, files));
    target.value = '';
  }}></label>`;

/** Says that an action is under way, or why it was refused. */
export function outcome(key, doing = 'Working…') {
  const {busy, problems} = state.session;
  return html`<div data-outcome=${key}><p class="busy" role="status">${busy[key] ? doing : nothing}</p><div role="alert">${problem(problems[key])}</div></div>`;
}

const problemTables = new WeakMap();

export function problem(refusal) {
  if (!refusal) return nothing;
  const errors = refusal.errors ?? [];
  if (!errors.some(error => error.row != null)) return html`<p class="error">${refusal.error}</p>`;
  if (!problemTables.has(refusal)) {
    problemTables.set(refusal, {headers: ['file', 'row', 'column', 'problem'], numeric: [false, true, false, false],
      rows: errors.map(error => [error.file, error.row, error.column, error.message].map(cell => String(cell ?? '')))});
  }
  return html`<p class="error">Please correct ${errors.length === 1 ? 'this' : `these ${errors.length} things`}.</p>${table(problemTables.get(refusal), {size: 10})}`;
}

/** Warnings stay in sight, and other notes fold away. */
export function notes(all) {
  const plain = all.filter(note => !note.startsWith('warning: '));
  return html`${all.filter(note => !plain.includes(note)).map(note => html`<p class="warning">W${note.slice(1)}</p>`)}
    ${plain.length ? fold(counted(plain.length, 'note'), plain.map(note => html`<p class="hint">${note}</p>`)) : nothing}`;
}

/** Shows the blocks of one of the server's views. */
export const blocks = (all, data) => all.map(block => {
  if (block.kind === 'table') return table(block);
  if (block.kind === 'chart') return chart(block.chart, block.text, data);
  return block.kind === 'heading' ? html`<h3>${block.text}</h3>` : html`<p class=${block.kind}>${block.text}</p>`;
});

/** Splits a report's blocks at its headings. The first section has none. */
export function sectionsOf(all) {
  const sections = [{blocks: []}];
  all.forEach(block => block.kind === 'heading' ? sections.push({title: block.text, blocks: []}) : sections.at(-1).blocks.push(block));
  return sections;
}

export const foldedSections = (sections, data) => sections.map(section => fold(section.title, blocks(section.blocks, data)));
