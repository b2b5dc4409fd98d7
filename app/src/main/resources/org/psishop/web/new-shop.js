// Makes a shop from tables, from a log or from an example.

import {html} from './lit-html.js';
import {call, multipart} from './api.js';
import {button, field, fileButton, outcome, submit, submitButton} from './parts.js';
import {columnFields, readingFrom, skipField, valueFields} from './reading.js';
import {addressOf, attempt, loadListing, state} from './state.js';

const LOG_COLUMNS = ['order', 'operation', 'machine', 'start', 'end', 'product', 'quantity', 'arrival', 'due', 'date', 'start_time', 'end_time'];

async function create(path, fields) {
  const shop = await call(path, multipart({name: document.getElementById('shop-name').value, ...fields}));
  await loadListing();
  location.hash = addressOf(shop.exports.length && !shop.problem ? 'today' : 'data', shop.name);
}

async function learn(session, fields) {
  const {columns, settings} = session.logReading = readingFrom(fields, session.logReading);
  await create('shops/learn', {until: fields.until, ...(fields.example ? {example: fields.example} : {log: fields.log, orders: fields.orders,
    column: Object.entries(columns).map(([header, column]) => `${column}=${header}`), set: Object.entries(settings).map(pair => pair.join('='))})});
}

/** Takes files that are dropped on an element. */
export const dropping = (key, action) => event => {
  event.preventDefault();
  event.currentTarget.classList.toggle('over', event.type === 'dragover');
  const files = [...event.dataTransfer.files];
  if (event.type === 'drop' && files.length) attempt(key, session => action(session, files));
};

export function newShop() {
  const {problems, logReading = {columns: {}, settings: {}}} = state.session;
  const fromFiles = (session, files) => create('shops', {files});
  const drop = dropping('create', fromFiles);
  const unmapped = problems.learn?.unmapped ?? [];
  return html`
    <h1>Add a shop</h1>
    ${state.listing.shops.length ? html`<p class="row">Or open ${state.listing.shops.map(name => html`<a href=${addressOf('today', name)}>${name}</a>`)}</p>` : ''}
    <div class="row">${field('Its name (optional)', html`<input id="shop-name" maxlength="60">`)}</div>
    <div class="cards">
      <section class="card drop" @dragover=${drop} @dragleave=${drop} @drop=${drop}>
        <h2>From your order list</h2>
        <p>Drop your ERP’s export here, with a row per order and operation. Or drop tables of products, routings, machines and orders.</p>
        <div class="row">${fileButton('create', 'Choose files', fromFiles, {id: 'files', multiple: true})}</div>
        <p class="hint">Templates: <a href="api/order-list.csv">an order list</a>, <a id="template" href="api/template.csv">one table of products</a>, or
          <a href="api/template.xlsx">a workbook with routings and orders</a>.</p>
        <h2>From an example</h2>
        <p>All are synthetic. Start with <b>order-list</b> or <b>plant</b>, which have open orders to plan.</p>
        <div class="row" id="examples">${[...state.listing.examples].sort((a, b) => a.startsWith('example') - b.startsWith('example'))
          .map(example => button('create', example, () => create('shops', {example})))}</div>
        ${outcome('create', 'Reading…')}
      </section>
      <form class="card" id="learn" @submit=${submit('learn', learn)}>
        <h2>From a log</h2>
        <p>Some months of operation reports, with order, operation, machine, start and end. It also shows whether the model behaves as your floor did.</p>
        <div class="row">${field('Log', html`<input name="log" type="file">`)}
          ${field('Orders, if due dates are in another table', html`<input name="orders" type="file">`)}
          ${field('Learn until (optional; the rest is a test)', html`<input name="until" placeholder="YYYY-MM-DD">`)} ${skipField(logReading.settings)}</div>
        ${columnFields(unmapped, logReading.columns, [...new Set([...LOG_COLUMNS, ...unmapped.flatMap(own => own.columns)])], true)}
        ${valueFields(logReading.settings, /the setting/.test(problems.learn?.error ?? ''))}
        <div class="row">${submitButton('learn', 'Learn')} <button name="example" value="example-log">Learn from the example log</button></div>
        ${outcome('learn', 'Learning…')}
      </form>
    </div>
    <p class="hint">Files stay on this computer.
      ${state.listing.stored ? 'Shops are kept in the data folder.' : 'Nothing is stored: shops are gone when psishop stops.'}</p>`;
}
