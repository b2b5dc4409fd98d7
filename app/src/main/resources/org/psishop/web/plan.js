// The sections of a plan, which the Today view and a what-if share.

import {html, nothing} from './lit-html.js';
import {blocks, chart, field, figures, fold, options, table} from './parts.js';
import {printLists} from './print.js';
import {redraw} from './state.js';
import {cellText} from './table.js';

const SAFE_PERCENT = 90;
const marked = (text, tone) => tone ? html`<span class="mark ${tone}">${text}</span>` : cellText(text);

function orderCells({headers}) {
  return (text, column) => {
    const percent = headers[column] === 'on time' ? parseFloat(text) : NaN;
    return marked(text, percent < 50 ? 'bad' : percent < SAFE_PERCENT || (headers[column] === 'note' && text === 'at risk') ? 'poor' : null);
  };
}

const loadCell = (text, column) => marked(text, column && (parseFloat(text) > 100 ? 'bad' : parseFloat(text) >= 90 ? 'poor' : null));
const orders = (block, size) => table(block, {cell: orderCells(block), size});
const orEmpty = (block, size, text) => block.rows ? orders(block, size) : html`<p class="caption">${block.text}</p><p class="hint">${text}</p>`;

export function planFigures({summary}) {
  return figures([[summary.orders, 'Open orders'], [summary.to_release, 'To release now'], [summary.at_risk, 'At risk', summary.at_risk ? 'poor' : ''],
    [summary.overdue, 'Overdue', summary.overdue ? 'bad' : ''], [summary.late.mean.toFixed(1), 'Expected to be late']]
    .map(([value, ...rest]) => [value.toLocaleString('en'), ...rest]));
}

function dispatchLists(plan) {
  const lists = plan.page.dispatch;
  const list = lists[plan.centre ?? Math.max(0, lists.findIndex(own => own.rows))];
  const choose = ({target}) => {
    plan.centre = Number(target.value);
    redraw();
  };
  return list ? html`<div class="row">
      ${field('Work centre', html`<select class="centre" @change=${choose}>${options(lists.map((own, i) => [i, `${own.text} (${own.rows?.length ?? 0})`]), lists.indexOf(list))}</select>`)}
      <button type="button" @click=${() => printLists(plan, [list])}>Print this list</button>
      <button type="button" @click=${() => printLists(plan, lists)}>Print all, one to a page</button></div>
    ${orEmpty(list, 25, 'Nothing waits here, or comes within a day.')}` : nothing;
}

export function planSections(plan) {
  const {page, result} = plan;
  if (!result.orders.length) return html`<p>No order is open.</p>`;
  const folded = block => block.rows ? fold(`${block.text} (${block.rows.length.toLocaleString('en')})`, orders(block, 25)) : nothing;
  return html`
    <section data-part="At risk">${orEmpty(page.at_risk, 10, 'No order is at risk.')}
      <p class="hint">At risk means less than a ${SAFE_PERCENT}% chance of being on time. An order is finished by p50 in half of the runs, and by p90 in nine of ten.</p>
      ${folded(page.orders)}</section>
    <section data-part="Release">${orEmpty(page.release, 25, 'Nothing goes in now.')} ${folded(page.waiting)}</section>
    <section data-part="Dispatch"><h2>Dispatch lists</h2>${dispatchLists(plan)}</section>
    <section data-part="Load"><h2>Load</h2>${table(page.load, {cell: loadCell})}
      <p class="hint">A load counts a week's work, and what is left waiting at its end.</p>
      ${fold('Load as charts', chart('weeklyLoad', 'Work and capacity, by week', result))}</section>
    <section data-part="Gantt"><h2>Gantt chart</h2>${chart('gantt', 'The open orders on the machines, with planned times and no new orders or breakdowns', result)}
      <p class="hint">A bar goes on through the nights and days off that interrupt its work.</p></section>
    ${fold('What this plan rests on', blocks(page.basis))}`;
}
