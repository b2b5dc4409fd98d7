// The settings in use: where they come from, their values and locks, and their downloads.

import {html, nothing} from './lit-html.js';
import {call, multipart} from './api.js';
import {blocks, button, counted, downloadButton, field, fileButton, fold, notes, numberOrNull, options, outcome, problem, ruleChoices, submit, submitButton, table}
  from './parts.js';
import {change, redraw, shopPath} from './state.js';

const DISPATCH = 'dispatch';
const OFFSETS = ['release_offset', 'dispatch_offset'];
const keyOf = cell => JSON.stringify([cell.setting, cell.owner]);
const labelOf = cell => cell.owner == null ? cell.setting : `${cell.setting} of ${cell.owner}`;

/** Puts other settings to use, given as the route takes them. */
export async function useSettings(session, choice) {
  await change(session, 'settings', choice);
  discard(session);
}

function discard(session) {
  session.edits.clear();
  session.answers.edits = null;
}

const edited = ({shop, edits}) => ({dispatch: edits.get(DISPATCH) ?? shop.settings.dispatch,
  values: shop.settings.values.map(cell => {
    const {value, locked} = edits.get(keyOf(cell)) ?? cell;
    return {...cell, value: numberOrNull(value), locked};
  })});

/** An edit keeps the text as it was typed, so that drawing again never moves the caret. */
function input(session, saved) {
  const cell = session.edits.get(keyOf(saved)) ?? saved;
  const edit = part => {
    session.edits.set(keyOf(saved), {...cell, ...part});
    session.answers.edits = null;
    redraw();
  };
  const isCap = cell.setting.endsWith('_cap');
  const shown = String(cell.value ?? '');
  return html`<span class="setting ${numberOrNull(cell.value) === saved.value && cell.locked === saved.locked ? '' : 'changed'}">
    <input type="number" step=${isCap ? 1 : 'any'} placeholder=${OFFSETS.includes(cell.setting) ? 0 : 'none'} aria-label=${labelOf(cell)} .value=${shown}
      @input=${({target}) => target.validity.badInput || edit({value: target.value})}>
    <label class="lock"><input type="checkbox" aria-label="Lock ${labelOf(cell)}" .checked=${cell.locked}
      @change=${({target}) => edit({locked: target.checked})}> lock</label></span>`;
}

/** A row for each owner and a column for each setting. A row's text is for sorting and filtering, and its cells are for editing. */
function grid(first, cells, columnOf, rowOf) {
  const columns = [...new Set(cells.map(columnOf))];
  const rows = new Map();
  for (const cell of cells) {
    if (!rows.has(rowOf(cell))) rows.set(rowOf(cell), Object.assign([rowOf(cell)], {cells: []}));
    const column = 1 + columns.indexOf(columnOf(cell));
    rows.get(rowOf(cell))[column] = String(cell.value ?? '');
    rows.get(rowOf(cell)).cells[column] = cell;
  }
  return {headers: [first, ...columns], numeric: [false, ...columns.map(() => true)], rows: [...rows.values()],
    isUsed: cells.some(cell => cell.value != null || cell.locked)};
}

const layouts = new WeakMap();

function layoutOf({settings, overview}) {
  if (!layouts.has(settings)) {
    const heading = cell => `${cell.setting} (${cell.setting.endsWith('_cap') ? 'order' : overview.time_unit}s)`;
    const byOwner = (first, names) => grid(first, settings.values.filter(cell => names.includes(cell.setting)), heading, cell => cell.owner);
    const apart = ['wip_cap', 'release_lead', 'workload_limit', ...OFFSETS];
    layouts.set(settings, {products: byOwner('product', apart.slice(0, 2)), offsets: byOwner('product', OFFSETS), limits: byOwner('machine', ['workload_limit']),
      shop: grid('for the whole shop', settings.values.filter(cell => !apart.includes(cell.setting)), () => 'value', labelOf)});
  }
  return layouts.get(settings);
}

function editor(session) {
  const {shop: {settings}, edits, answers} = session;
  const {products, offsets, limits, shop} = layoutOf(session.shop);
  const show = (own, name) => own.rows.length ? table(own, {name, size: 10, cell: (text, column, row) => column ? input(session, row.cells[column]) : text}) : nothing;
  const isNamed = shop.rows.length > 1;
  const save = async (own, {action}) => {
    if (action === 'try') own.answers.edits = await call(shopPath('cost'), edited(own));
    else await useSettings(own, edited(own));
  };
  const setRule = ({target}) => {
    edits.set(DISPATCH, target.value);
    redraw();
  };
  return html`<form id="editor" @submit=${submit('edit', save)}>
    <p class="hint">An order goes in once it is due within its release_lead, if fewer than wip_cap of its product are inside. A blank sets no limit.
      The next tuning keeps what you lock.</p>
    ${isNamed ? html`${show(shop, 'Settings of the whole shop')} ${fold('Caps and leads', show(products, 'Caps and leads'), products.isUsed)}`
      : html`${show(products, 'Caps and leads')} ${fold('One cap for the whole shop', show(shop, 'Shop cap'), shop.isUsed)}`}
    ${fold('Workload limits and offsets', html`${show(limits, 'Workload limits')} ${show(offsets, 'Offsets')}`, limits.isUsed || offsets.isUsed)}
    <div class="row">${field('Machines take parts', html`<select @change=${setRule}>${options(ruleChoices(), edits.get(DISPATCH) ?? settings.dispatch)}</select>`)}
      ${submitButton('edit', 'Save')} <button name="action" value="try">Try: what would it cost?</button>
      ${edits.size ? html`${button('edit', 'Discard', discard)} <span class="unsaved" role="status">Not saved yet</span>` : nothing}</div>
    ${outcome('edit')} <div id="tried" role="status">${answers.edits ? blocks(answers.edits.blocks) : nothing}</div></form>`;
}

export function settingsEditor(session) {
  const {settings} = session.shop;
  const locks = settings.values.filter(cell => cell.locked).length;
  const startFrom = (label, from) => button('settings', label, own => useSettings(own, {from}));
  return html`<section id="settings"><h2>Settings in use</h2>
    <p id="in-use" role="status">Plans, quotes and downloads use <b>${settings.name}</b>.${locks ? ` ${counted(locks, 'value')} locked.` : ''}</p>
    <div class="row">${startFrom("Use today's", 'today')} ${startFrom('Release on arrival', 'arrival')} ${startFrom('Untuned urgency', 'urgency')}
      ${fileButton('settings', 'Upload saved settings', (own, [file]) => useSettings(own, multipart({file})), {id: 'saved-settings'})}
      ${downloadButton('settings', 'Download CSV', shopPath('parameters.csv'), 'parameters.csv')}
      ${downloadButton('settings', 'Download workbook', shopPath('parameters.xlsx'), 'parameters.xlsx')}</div>
    ${outcome('settings')} ${notes(settings.notes)}
    ${settings.problem ? html`${problem(settings.problem)}<p>Correct that file and reload, or choose other settings above.</p>` : editor(session)}</section>`;
}
