// The What if view: changes to today's plan, and to the cost in the long run. Each answer leads with the difference.

import {html, nothing} from './lit-html.js';
import {call} from './api.js';
import {blocks, downloadButton, field, figures, fold, options, outcome, select, shareOrNull, submit, submitButton, suggestions, table} from './parts.js';
import {planFigures, planSections} from './plan.js';
import {addressOf, attempt, redraw, shopPath} from './state.js';
import {planOptions} from './today-view.js';

const text = (label, name, placeholder, isRequired = true, list = nothing) =>
  field(label, html`<input name=${name} placeholder=${placeholder} ?required=${isRequired} list=${list}>`);
const count = label => field(label, html`<input name="count" type="number" min="1" required>`);

/** By the request's field: its name, its inputs, and what they give as a value and in words. */
const KINDS = {
  down: {name: 'Machine down',
    inputs: ({machines}) => [select('Work centre', 'machine', machines), text('From', 'from', 'now', false), text('Until', 'until', 'such as Thursday')],
    read: ({machine, from, until}) => [`${machine}=${from && from + '..'}${until}`, `${machine} down${from && ' from ' + from} until ${until}`]},
  shift: {name: 'Extra shift',
    inputs: ({machines}) => [select('Work centre', 'machine', [['', 'The whole shop'], ...machines]), text('Day and hours', 'hours', 'such as Sat 06:00-14:00')],
    read: ({machine, hours}) => [`${machine && machine + '='}${hours}`, `Extra shift ${hours}${machine && ' at ' + machine}`]},
  rush: {name: 'Rush an order', inputs: () => [text('Order', 'order', '', true, 'open-orders')], read: ({order}) => [order, `Rush ${order}`]},
  hold: {name: 'Hold an order', inputs: () => [text('Order', 'order', '', true, 'open-orders'), text('Until', 'until', 'further notice', false)],
    read: ({order, until}) => [`${order}${until && '=' + until}`, `Hold ${order}${until && ' until ' + until}`]},
  machines: {name: 'Number of machines', inputs: ({machines}) => [select('Work centre', 'machine', machines), count('Machines')],
    read: ({machine, count: number}) => [[machine, Number(number)], `${machine}: ${number} machines`]},
  crews: {name: 'Size of a crew', inputs: ({crews}) => [select('Crew', 'crew', crews), count('People')],
    read: ({crew, count: number}) => [[crew, Number(number)], `${crew}: ${number} people`]},
};

/** The list only changes once the server has taken it, so that it always matches the answer. */
async function compare(session, changes) {
  const request = planOptions(session);
  for (const kind of Object.keys(KINDS)) {
    const values = changes.filter(own => own.kind === kind).map(own => own.value);
    request[kind] = ['machines', 'crews'].includes(kind) ? Object.fromEntries(values) : values;
  }
  session.answers.whatIf = changes.length ? await call(shopPath('what-if'), request) : null;
  session.changes = changes;
}

function difference(answer) {
  const {what_if: whatIf, settings, now} = answer.result;
  const file = (label, name) => downloadButton('what-if-file', label, shopPath(`what-if?file=${name}`), name, answer.request);
  if (!whatIf) return html`<p>No order is open, so nothing changes.</p>`;
  const more = Number(whatIf.more_late.mean.toFixed(1));
  return html`
    ${figures([[(more > 0 ? '+' : '') + more.toFixed(1), 'Late orders', more > 0 ? 'bad' : more < 0 ? 'good' : ''],
      [whatIf.slips.length, 'Orders slip', whatIf.slips.length ? 'poor' : ''], [whatIf.gains.length, 'Orders gain', whatIf.gains.length ? 'good' : '']])}
    ${blocks(answer.page.opening.slice(0, 1))} <p class="basis">At ${now}, with ${settings.name}, on the same luck.</p> ${answer.page.opening.slice(1).map(block => table(block, {size: 10}))}
    ${fold('The whole plan with these changes', html`${planFigures(answer.result)} ${blocks(answer.page.warnings)}
      <div class="row">${file('Workbook', 'plan.xlsx')} ${file('Report', 'plan.html')} ${file('JSON', 'plan.json')}</div>${outcome('what-if-file')} ${planSections(answer)}`)}`;
}

function onThePlan(session) {
  const {shop, results, changes, answers, kind = 'down'} = session;
  if (!shop.open_orders) return html`<p>Give the open orders under <a href=${addressOf('today')}>Today</a> first.</p>`;
  const planned = results.plans?.result;
  const names = {machines: (shop.overview?.machines ?? planned?.dispatch ?? []).map(own => own.machine), crews: shop.overview?.crews?.map(own => own.crew) ?? []};
  const add = (own, fields) => {
    const [value, words] = KINDS[kind].read(fields);
    const isOverruled = old => old.kind === kind && Array.isArray(value) && old.value[0] === value[0];
    return compare(own, [...changes.filter(old => !isOverruled(old)), {kind, value, words}]);
  };
  const choose = ({target}) => {
    session.kind = target.value;
    redraw();
  };
  const kinds = Object.entries(KINDS).filter(([key]) => key !== 'crews' || names.crews.length).map(([key, {name}]) => [key, name]);
  return html`<form id="change" class="row" @submit=${submit('what-if', add)}>
      ${field('Change', html`<select name="kind" @change=${choose}>${options(kinds, kind)}</select>`)}
      ${kinds.map(([key]) => key === kind ? KINDS[kind].inputs(names) : nothing)} ${submitButton('what-if', changes.length ? 'Add and compare' : 'Compare')}</form>
    ${suggestions('open-orders', ['rush', 'hold'].includes(kind) ? planned?.orders.map(own => own.order) ?? [] : [])}
    <div class="row" id="changes">${changes.map(own => html`<button type="button" class="chip" aria-label="Take back: ${own.words}"
      @click=${() => attempt('what-if', () => compare(session, changes.filter(other => other !== own)))}>${own.words} ✕</button>`)}</div>
    ${outcome('what-if', 'Planning both ways…')} <div id="difference">${answers.whatIf ? difference(answers.whatIf) : nothing}</div>`;
}

function inTheLongRun({shop, results, answers}) {
  if (shop.problem) return html`<p class="error">The shop's files cannot be read yet. See <a href=${addressOf('data')}>Data</a>.</p>`;
  const groups = {machines: shop.overview.machines.map(own => [own.machine, own.count]), crews: shop.overview.crews?.map(own => [own.crew, own.count]) ?? []};
  const ask = async (session, fields) => {
    const changed = group => Object.fromEntries(groups[group].filter(([name, now]) => Number(fields[`${group} ${name}`]) !== now)
      .map(([name]) => [name, Number(fields[`${group} ${name}`])]));
    session.answers.cost = null;
    session.answers.cost = await call(shopPath('cost'), {from: fields.from || null, demand: shareOrNull(fields.demand), machines: changed('machines'), crews: changed('crews')});
  };
  const counts = (group, legend) => groups[group].length ? html`<fieldset class="row counts"><legend>${legend}</legend>${groups[group].map(([name, now]) =>
    field(name, html`<input name="${group} ${name}" type="number" min="1" .value=${now} required>`))}</fieldset>` : nothing;
  return html`<p class="hint">Against the shop as it is, with ${shop.settings.name}. To try single values, edit them under <a href=${addressOf('tune')}>Tune</a>.</p>
    <form id="long-run" @submit=${submit('cost', ask)}>
      <div class="row">${select('Settings', 'from', [['', 'Those in use'], ['today', "Today's"], ['arrival', 'Release on arrival'], ['urgency', 'Untuned urgency'],
        ...results.tunings ? [['tuning', 'The latest tuning']] : []])}
        ${field('Demand (%)', html`<input name="demand" type="number" min="1" step="any" value="100" required>`)}</div>
      ${counts('machines', 'Number of machines')} ${counts('crews', 'People in each crew')}
      <div class="row">${submitButton('cost', 'Compare')}</div></form>
    ${outcome('cost', 'Simulating…')} <div id="cost" role="status">${answers.cost ? blocks(answers.cost.blocks) : nothing}</div>`;
}

export const whatIfView = session => html`<h1>What if</h1>
  <section><h2>In today's plan</h2>${onThePlan(session)}</section>
  <section><h2>In the long run</h2>${inTheLongRun(session)}</section>`;
