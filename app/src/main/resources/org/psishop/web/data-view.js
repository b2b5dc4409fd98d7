// The Data view: a shop's files, how they are read, and what was understood.

import {html, nothing} from './lit-html.js';
import {call, multipart} from './api.js';
import {dropping} from './new-shop.js';
import {blocks, button, downloadButton, field, figures, fileButton, fold, foldedSections, notes, outcome, problem, ruleChoices, sectionsOf, select, submit,
  submitButton} from './parts.js';
import {columnFields, previewFields, readingFrom, skipField, valueFields} from './reading.js';
import {addressOf, change, filePath, shopPath, state} from './state.js';

const addFiles = (session, files, replaces) => change(session, 'files', multipart({files, replaces}));

async function removeShop({shop}) {
  if (!confirm(`Remove ${shop.name}${shop.folder ? ' from this list? Its folder moves to .removed in the data folder.' : '? It is stored nowhere.'}`)) return;
  state.listing = await call(shopPath(), undefined, 'DELETE');
  location.hash = addressOf('data', null);
}

async function removeFile(session, name) {
  if (confirm(`Remove ${name} from this shop?`)) await change(session, 'files/' + encodeURIComponent(name), undefined, 'DELETE');
}

function summary({overview, blocks: all}) {
  const busiest = overview.machines.reduce((most, own) => own.load > most.load ? own : most, overview.machines[0]);
  return html`
    ${figures([[overview.products.length, 'Products'], [overview.machines.length, 'Work centres'],
      ...overview.history ? [[overview.history.orders.toLocaleString('en'), 'Past orders']] : [],
      ...busiest ? [[Math.round(100 * busiest.load) + '%', `Highest load: ${busiest.machine}`, busiest.load >= 1 ? 'bad' : '']] : []])}
    ${blocks(all.filter(block => block.kind === 'warning'))}`;
}

function verdict(learned) {
  if (learned.problem) return problem(learned.problem);
  const [opening, ...rest] = sectionsOf(learned.blocks);
  const isVerdict = block => block.kind !== 'chart';
  return html`<section id="verdict"><h2>How well the learned shop fits its log</h2>
    ${blocks(opening.blocks.filter(isVerdict))}
    ${fold('Details of the fit', html`${blocks(opening.blocks.filter(block => !isVerdict(block)), learned.data)} ${foldedSections(rest, learned.data)}`)}
    <p>Check the counts and hours in machines.csv, and put your costs in products.csv: download each below, edit it, and replace it.
      To read the log another way, <a href=${addressOf('data', null)}>learn again</a>.</p>
    <div class="row">${downloadButton('fit', 'Download the report', filePath(learned.folder + '/report.html'), 'report.html')}</div>${outcome('fit')}</section>`;
}

function files(shop) {
  const drop = dropping('files', addFiles);
  return html`<section class="card drop" id="tables" @dragover=${drop} @dragleave=${drop} @drop=${drop}><h2>Files</h2>
    <ul class="files">${shop.files.map(name => html`<li data-name=${name}><a href=${'api/' + filePath(name)} download=${name}>${name}</a>
      ${fileButton('files', 'Replace', (session, chosen) => addFiles(session, chosen, name), {name: `Replace ${name}`})}
      ${button('files', html`Remove<span class="unseen"> ${name}</span>`, session => removeFile(session, name))}</li>`)}</ul>
    ${shop.exports.map(path => html`<p class="hint">Imported from <a href=${'api/' + filePath(path)} download>${path.replace('exports/', '')}</a>. Add a newer export to import it: your edits stay.</p>`)}
    <div class="row">${fileButton('files', 'Add files', addFiles, {id: 'more-files', multiple: true})}</div>
    <p class="hint">Or drop them here. A file takes the place of one with the same name, or of that sheet in a workbook.</p>
    ${outcome('files', 'Reading…')}</section>`;
}

function reading(shop) {
  const saved = shop.options ?? {columns: {}, settings: {}};
  const {settings} = saved;
  const text = (label, name, placeholder) => field(label, html`<input name="set ${name}" .value=${settings[name] ?? ''} placeholder=${placeholder}>`);
  const isGuessed = word => shop.overview?.warnings.some(({kind, message}) => ['guessed_shop', 'assumed'].includes(kind) && message.includes(word));
  const save = async (session, fields) => {
    const wasUnread = shop.exports.length && !shop.files.length;
    await change(session, 'reading', readingFrom(fields, saved));
    if (wasUnread && !session.shop.problem) location.hash = addressOf('today');
  };
  return html`<form class="card ${shop.exports.length ? 'wide' : ''}" id="reading" @submit=${submit('reading', save)}><h2>How your floor works today</h2>
    ${shop.previews.length ? previewFields(shop.previews, saved.columns, Boolean(shop.problem) || shop.previews.some(own => Object.keys(own.proposed).length)) : nothing}
    <div class="row">${text('Orders are released at', 'release_at', shop.overview?.release_at ?? 'such as Mon-Fri 06:00')}
      ${select('Machines take parts', 'set dispatch', [['', 'As in the files'], ...ruleChoices()], settings.dispatch ?? '')} ${skipField(settings)}</div>
    ${shop.previews.length ? nothing : columnFields(shop.unmapped, saved.columns, state.listing.columns, Boolean(shop.problem))}
    ${valueFields(settings, /the setting/.test(shop.problem?.error ?? '') || shop.notes.some(note => note.includes('“Times in the export”')), html`
      ${shop.exports.length ? select('Times in the export', 'set source_time_unit', [['', 'As the files show'], 'second', 'minute', 'hour', 'day'], settings.source_time_unit ?? '') : nothing}
      ${text('Time zone', 'time_zone', 'such as Europe/Berlin')} ${text('Time zone of the files', 'source_time_zone', 'if it is another')}`)}
    ${fold('Calendar and horizon', html`<div class="row">${text('Shop hours', 'hours', shop.exports.length ? 'such as Mon-Fri 06:00-22:00' : 'as in the files')} ${text('Closed days', 'closed', 'as in the files')}
      ${text('Horizon', 'horizon', 'such as 26 weeks')} ${text('Warm-up', 'warmup', 'as in the files')}</div>`, isGuessed('the shop works'))}
    ${fold('Costs', html`<div class="row">${text('What a piece is worth', 'unit_value', 'such as 40')} ${text('Holding it costs, each year', 'holding_rate', '20%')}
      ${text('Late is how many times worse than early', 'late_factor', '5')}</div>
      <p class="hint">These apply to each product whose own costs are not in the files.</p>`, isGuessed(' cost') || /_cost/.test(shop.problem?.error ?? '') || 'unit_value' in settings)}
    <div class="row">${submitButton('reading', 'Save and read again')}</div>${outcome('reading', 'Reading…')}</form>`;
}

export function dataView({shop, results}) {
  const tables = shop.blocks.filter(block => block.kind === 'table');
  return html`
    <h1>Data</h1>
    <div id="overview">${shop.problem ? problem(shop.problem) : summary(shop)} ${notes([...new Set(shop.notes)])}</div>
    ${results.learned ? verdict(results.learned) : nothing}
    <div class="cards">${shop.exports.length ? html`${reading(shop)} ${files(shop)}` : html`${files(shop)} ${reading(shop)}`}</div>
    ${shop.problem ? nothing : html`<h2>What was understood</h2>
      ${blocks(shop.blocks.filter(block => block.kind === 'text'))} ${blocks(tables.slice(1))} ${fold('Products and their routes', blocks(tables.slice(0, 1)))}
      <p>Next, <a href=${addressOf('today')}>plan today</a> with ${shop.settings.name}, or <a href=${addressOf('tune')}>tune</a> for better ones.</p>`}
    <div class="row foot"><span class="hint">${shop.folder ? `Kept in ${shop.folder}` : 'Nothing is stored: this shop is gone when psishop stops.'}</span>
      ${button('remove', 'Remove this shop', removeShop)}</div>${outcome('remove')}`;
}
