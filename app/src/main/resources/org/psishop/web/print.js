// Prints dispatch lists whole, each on a page of its own. The screen's tables hold only a page of rows, so paper gets its own.

import {html, nothing, render} from './lit-html.js';
import {state} from './state.js';
import {cellText} from './table.js';

const paper = document.getElementById('paper');
let chosen = null;

const sheet = ({result}, {text, headers, numeric, rows}) => html`<section>
  <h1>${text}</h1>
  <p>${result.scenario}, planned at ${result.now} with ${result.settings.name}${result.what_if ? `, and with ${result.what_if.changes.join(', ')}` : ''}.</p>
  ${rows ? html`<table><thead><tr><th>done</th>${headers.map((header, i) => html`<th class=${numeric[i] ? 'number' : ''}>${header}</th>`)}</tr></thead>
    <tbody>${rows.map(row => html`<tr><td>☐</td>${row.map((cell, i) => html`<td class=${numeric[i] ? 'number' : ''}>${cellText(cell)}</td>`)}</tr>`)}</tbody></table>`
    : html`<p>Nothing waits here, or comes within a day.</p>`}</section>`;

export function printLists(plan, lists) {
  chosen = {plan, lists};
  print();
}

// The browser's own Print gives all of today's lists too.
addEventListener('beforeprint', () => {
  const today = state.view === 'today' ? state.session.results.plans : null;
  const {plan, lists} = chosen ?? {plan: today, lists: today?.page?.dispatch};
  render(lists?.map(list => sheet(plan, list)) ?? nothing, paper);
});

addEventListener('afterprint', () => {
  chosen = null;
  render(nothing, paper);
});
