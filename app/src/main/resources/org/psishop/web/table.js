// <psi-table>: a native table that sorts, filters and pages, so that only a page of it is ever in the document.

import {html, nothing, render} from './lit-html.js';

const PAGE_SIZES = [10, 25, 100, 500];
const DATE = /^\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?$/;
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const {compare} = new Intl.Collator('en', {numeric: true});
// The terminal's headers are brief, and lean on the column before them.
const IN_FULL = new Map([['p50', 'finish p50'], ['p90', 'finish p90']]);
const count = number => number.toLocaleString('en');

/** A date gets its weekday, which is how a planner thinks of it. */
export function cellText(text) {
  return DATE.test(text) ? html`<span class="weekday">${WEEKDAYS[new Date(text.slice(0, 10)).getUTCDay()]}</span> ${text}` : text;
}

/** Figures sort by their first number, other text as people would, and blanks last either way. */
function sorted(rows, column, direction, isNumeric) {
  const keyOf = text => {
    if (text === '' || text === '-') return null;
    if (!isNumeric || DATE.test(text)) return text;
    const number = parseFloat(text.replaceAll(',', ''));
    return Number.isNaN(number) ? null : number;
  };
  const order = (a, b) => typeof a === 'number' && typeof b === 'number' ? a - b : compare(a, b);
  return rows.map(row => [keyOf(row[column]), row])
    .sort(([a], [b]) => a === null || b === null ? (a === null) - (b === null) : direction * order(a, b)).map(([, row]) => row);
}

/**
 * Its `table` has a caption as `text`, `headers`, `numeric` by column, and `rows` of text. `cell(text, column, row)` may give what to
 * show in place of a text, and `size` the rows on a page.
 */
customElements.define('psi-table', class extends HTMLElement {
  #table;
  #cell = cellText;
  #rows = null;
  #filter = '';
  #sort = null;
  #page = 0;
  #size = 25;

  set table(table) {
    if (table !== this.#table) {
      if (String(table.headers) !== String(this.#table?.headers)) this.#sort = null;
      if (table.text !== this.#table?.text) this.#page = 0;
      this.#table = table;
      this.#rows = null;
    }
    this.#draw();
  }

  set cell(cell) {
    this.#cell = cell ?? cellText;
    this.#draw();
  }

  set size(size) {
    this.#size = size ?? this.#size;
  }

  #arrange(change) {
    change();
    this.#rows = null;
    this.#page = 0;
    this.#draw();
  }

  #arranged(all) {
    const words = all.length > PAGE_SIZES[0] ? this.#filter.toLowerCase().split(/\s+/).filter(Boolean) : [];
    const found = words.length ? all.filter(row => {
      const line = row.join(' ').toLowerCase();
      return words.every(word => line.includes(word));
    }) : all;
    return this.#sort ? sorted(found, this.#sort.column, this.#sort.direction, this.#table.numeric[this.#sort.column]) : found;
  }

  #header(text, column) {
    const direction = this.#sort?.column === column ? this.#sort.direction : 0;
    const next = direction < 0 ? null : {column, direction: direction ? -1 : 1};
    return html`<th scope="col" class=${this.#table.numeric[column] ? 'number' : ''} aria-sort=${['descending', nothing, 'ascending'][direction + 1]}>
      ${text && html`<button type="button" @click=${() => this.#arrange(() => this.#sort = next)}>${IN_FULL.get(text) ?? cellText(text)}</button>`}</th>`;
  }

  #pager(total, first, last) {
    const turn = (label, step, isPossible) => html`<button type="button" aria-disabled=${!isPossible} @click=${() => {
      if (isPossible) this.#page += step;
      this.#draw();
    }}>${label}</button>`;
    return html`<div class="pager on-screen">
      <span role="status">${total ? `${count(first + 1)} to ${count(last)} of ${count(total)}` : 'No row matches'}</span>
      ${turn('Previous', -1, first > 0)} ${turn('Next', 1, last < total)}
      <select aria-label="Rows on a page" @change=${event => this.#arrange(() => this.#size = Number(event.target.value))}>
        ${PAGE_SIZES.map(size => html`<option value=${size} ?selected=${size === this.#size}>${size} rows</option>`)}</select></div>`;
  }

  #draw() {
    if (!this.#table) return;
    const {text, headers, numeric, rows: all = []} = this.#table;
    const rows = this.#rows ??= this.#arranged(all);
    this.#page = Math.max(0, Math.min(this.#page, Math.ceil(rows.length / this.#size) - 1));
    const first = this.#page * this.#size;
    const shown = rows.slice(first, first + this.#size);
    const isLong = all.length > PAGE_SIZES[0];
    const name = text || this.getAttribute('name') || `Table by ${headers[0]}`;
    render(html`
      <div class="table-top">${text ? html`<p class="caption">${text}</p>` : nothing}
        ${isLong ? html`<input type="search" class="on-screen" placeholder="Filter" aria-label="Filter: ${name}" .value=${this.#filter}
          @keydown=${event => event.key === 'Enter' ? event.preventDefault() : null}
          @input=${event => this.#arrange(() => this.#filter = event.target.value)}>` : nothing}</div>
      <div class="table" tabindex="0" role="group" aria-label=${name}><table>
        <thead><tr>${headers.map((header, column) => this.#header(header, column))}</tr></thead>
        <tbody>${shown.map(row => html`<tr>${headers.map((header, column) =>
          html`<td class=${numeric[column] ? 'number' : row[column].length > 24 ? 'wordy' : ''}>${this.#cell(row[column], column, row)}</td>`)}</tr>`)}</tbody>
      </table></div>
      ${isLong && (all.length > this.#size || rows.length < all.length || this.#size > PAGE_SIZES[1]) ? this.#pager(rows.length, first, first + shown.length) : nothing}`, this);
  }
});
