// The Today view: the open orders, their plan, and a promise for a new one.

import {html, nothing} from './lit-html.js';
import {call, multipart} from './api.js';
import {blocks, downloadButton, field, fold, numberOrNull, outcome, problem, shareOrNull, submit, submitButton, suggestions} from './parts.js';
import {planFigures, planSections} from './plan.js';
import {columnFields, readingFrom, skipField} from './reading.js';
import {addressOf, change, filePath, refresh, shopPath, state} from './state.js';

const PARTS = ['At risk', 'Release', 'Dispatch', 'Load', 'Gantt', 'Quote'];

/** A what-if and a quote rest on the options of the latest plan. */
export function planOptions({results}) {
  const {seed, demand, set_up} = results.plans?.request ?? {};
  return {seed, demand, set_up};
}

function clockTime() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

function families(text) {
  const pairs = text.split(';').filter(pair => pair.trim()).map(pair => pair.split(/=(.*)/, 2).map(half => half.trim()));
  if (pairs.some(([machine, family]) => !machine || !family)) throw {error: 'Write “Set up for” as machine=family, with a semicolon between two.'};
  return Object.fromEntries(pairs);
}

async function plan(session, fields, form) {
  const request = {seed: Number(fields.seed), demand: shareOrNull(fields.demand), set_up: families(fields.setUp)};
  const reading = session.shop.options && readingFrom(fields, session.shop.options);
  const canonical = own => JSON.stringify([own.columns, own.settings].map(group => Object.entries(group).sort()));
  if (reading && canonical(reading) !== canonical(session.shop.options)) await change(session, 'reading', reading);
  await change(session, 'open-orders', multipart({orders: fields.orders, now: fields.now}));
  form.elements.orders.value = '';
  await call(shopPath('plans', session), request);
  await refresh(session);
}

function form(session) {
  const {shop: {open_orders: open, options: saved}, results, problems} = session;
  const {seed, demand, set_up: setUp} = planOptions(session);
  const unmapped = problems.plan?.unmapped ?? results.plans?.unmapped ?? [];
  return html`<form id="morning" class="card" @submit=${submit('plan', plan)}>
    <div class="row">
      ${field(open ? html`<span>Open orders: <a href=${'api/' + filePath(open.path)}>${open.name}</a>, or a newer file</span>` : 'Open orders',
        html`<input name="orders" type="file" ?required=${!open}>`)}
      ${field('The time now', html`<input name="now" .value=${open?.now ?? ''} placeholder=${clockTime()} required>`)}
      <button type="button" @click=${({target}) => target.form.elements.now.value = clockTime()}>Use the clock</button>
      ${submitButton('plan', 'Plan the day')}</div>
    ${open ? nothing : html`<p class="hint">Choose your ERP’s order list, or a table with the columns order, product, due and released. Add quantity, step and started if you have them.</p>`}
    ${fold('More options', html`<div class="row">
      ${field('Demand to come (%)', html`<input name="demand" type="number" min="0" step="any" .value=${Number((100 * (demand ?? 1)).toPrecision(12))}>`)}
      ${field('Set up for', html`<input name="setUp" placeholder="Mill=Steel; Saw=Brass" .value=${Object.entries(setUp ?? {}).map(pair => pair.join('=')).join('; ')}>`)}
      ${field('Seed', html`<input name="seed" type="number" .value=${seed ?? 1} required>`)} ${skipField(saved?.settings ?? {})}</div>
      ${columnFields(unmapped, saved?.columns ?? {}, state.listing.columns, Boolean(problems.plan))}`, Boolean(problems.plan && unmapped.length))}
    ${outcome('plan', 'Planning…')}</form>`;
}

function jumpTo(part) {
  const section = document.querySelector(`#today [data-part="${part}"]`);
  section?.setAttribute('tabindex', -1);
  section?.focus({preventScroll: true});
  section?.scrollIntoView();
}

function shownPlan(planned, latest) {
  const {result, page, folder} = planned;
  const file = (label, name) => downloadButton('plan-file', label, filePath(`${folder}/${name}`), name);
  return html`<div id="plan">
    ${latest.out_of_date && !state.session.busy.plan ? html`<p class="warning">The orders, settings or data have changed since this plan was made. Plan the day again.</p>` : nothing}
    ${planFigures(result)}
    <p class="basis" role="status">Planned at <b>${result.now}</b> with <a href=${addressOf('tune')}>${result.settings.name}</a>. ${page.opening.map(line => line.text).join(' ')}</p>
    ${blocks(page.warnings)}
    <div class="toolbar"><nav aria-label="Parts of the plan">${PARTS.map(part => html`<button type="button" class="link" @click=${() => jumpTo(part)}>${part}</button>`)}</nav>
      <span role="group" aria-label="Downloads"><span class="hint">Download</span> ${file('Workbook', 'plan.xlsx')} ${file('Report', 'plan.html')}
        ${file('Release list', 'release.csv')} ${file('JSON', 'plan.json')}</span></div>
    ${outcome('plan-file')} ${planSections(planned)}</div>`;
}

function quote({shop, answers}) {
  const ask = async (session, {product, quantity, confidence, by}) => {
    session.answers.quote = null;
    session.answers.quote = await call(shopPath('quote'), {...planOptions(session), product, quantity: numberOrNull(quantity), confidence: shareOrNull(confidence),
      by: by || null});
  };
  return html`<section data-part="Quote"><h2>Quote a new order</h2>
    <form id="quote" class="row" @submit=${submit('quote', ask)}>
      ${field('Product', html`<input name="product" list="products" required>`)} ${suggestions('products', shop.overview?.products.map(own => own.product) ?? [])}
      ${field('Quantity', html`<input name="quantity" type="number" min="0" step="any" placeholder="usual lot">`)}
      ${field('Confidence (%)', html`<input name="confidence" type="number" min="50" max="99" step="any" value="90" required>`)}
      ${field('Wanted by', html`<input name="by" placeholder="as soon as possible">`)}
      ${submitButton('quote', 'Quote')}</form>
    ${outcome('quote', 'Trying dates…')} <div id="promise" role="status">${answers.quote ? blocks(answers.quote.blocks) : nothing}</div></section>`;
}

export function todayView(session) {
  const {shop, results: {plans}} = session;
  return html`<h1 class="unseen">Today</h1>${form(session)}
    ${session.edits.size ? html`<p class="warning">Your edits under <a href=${addressOf('tune')}>Tune</a> are not saved, so no plan uses them.</p>` : nothing}
    ${!plans ? html`<p class="hint">The plan will use ${shop.settings.name}. There is no need to tune first.</p>`
      : plans.problem ? problem(plans.problem) : shownPlan(plans, shop.results.plans)}
    ${shop.open_orders ? quote(session) : nothing}`;
}
