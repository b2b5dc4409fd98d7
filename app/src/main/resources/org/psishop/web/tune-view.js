// The Tune view: starts a search, shows its result, and puts settings to use.

import {html, nothing} from './lit-html.js';
import {call} from './api.js';
import {blocks, button, check, downloadButton, field, fold, foldedSections, outcome, problem, ruleChoices, sectionsOf, select, shareOrNull, submit, table}
  from './parts.js';
import {settingsEditor, useSettings} from './settings-editor.js';
import {addressOf, filePath, refresh, shopPath} from './state.js';

const POLICIES = [['paper', 'Cap and lead per product'], ['workload', 'Workload control'], ['urgency', 'Urgency: a live list at each machine'],
  ['lums-cor', 'One workload norm (LUMS COR)'], ['conwip', 'One cap for the shop']];

async function start(session, fields) {
  if (session.edits.size && fields.kind !== 'rankings') throw {error: 'Save or discard your edits below first, so that the tuning knows what is locked.'};
  await call(shopPath(fields.kind ?? 'tunings'), {policy: fields.policy, effort: fields.effort, seed: Number(fields.seed),
    on_time: fields.asToday ? null : shareOrNull(fields.onTime), on_time_as_today: Boolean(fields.asToday), long_run: Boolean(fields.longRun),
    frontier: Boolean(fields.frontier), dispatch: fields.dispatch || null, holdout: Number(fields.holdout), demand: shareOrNull(fields.demand)});
  await refresh(session);
}

function form({search}) {
  const isRunning = search?.state === 'running';
  return html`<form id="search" @submit=${submit('tune', start)}>
    <div class="row">${select('Policy', 'policy', POLICIES)}
      ${select('Effort', 'effort', [['quick', 'Quick'], ['normal', 'Normal'], ['thorough', 'Thorough']], 'normal')}
      ${field('On-time target (%)', html`<input name="onTime" type="number" min="0" max="100" step="any" placeholder="none">`)}
      ${check('On time no worse than today', 'asToday')}</div>
    <div class="row">${check('Show what punctuality costs (the frontier)', 'frontier')} ${check('For the long run', 'longRun')}</div>
    ${fold('More options', html`<div class="row">${select('Machines take parts', 'dispatch', [['', 'As today'], ...ruleChoices()])}
      ${field('Demand (%)', html`<input name="demand" type="number" min="1" step="any" value="100">`)}
      ${field('Weeks held out', html`<input name="holdout" type="number" min="0" value="0">`)}
      ${field('Seed', html`<input name="seed" type="number" value="1" required>`)}</div>`)}
    <div class="row"><button class="primary" aria-disabled=${isRunning}>Start tuning</button>
      <button name="kind" value="rankings" aria-disabled=${isRunning}>Rank all policies</button>
      ${isRunning ? html`<div id="running">${button('tune', 'Cancel', () => call(shopPath('search/cancel'), {}))}
        <progress aria-labelledby="phase" .value=${search.share}></progress><span id="phase" role="status">${search.phase}</span></div>` : nothing}</div>
    ${outcome('tune', 'Starting…')} ${search?.state === 'failed' ? problem(search) : nothing}</form>`;
}

/** The settings' name shows whether they are the ones in use. */
function useButton({shop}, label, name, choice) {
  const isUsed = shop.settings.name === name;
  return button('use', isUsed ? html`<span class="good">✓ In use</span>` : label, session => useSettings(session, choice));
}

function frontier(session, section, data, number) {
  const cell = (text, column) => column || !/^\d+$/.test(text) ? text
    : html`${text} ${useButton(session, html`Use<span class="unseen"> point ${text}</span>`, `frontier point ${text} of tuning ${number}`, {from: 'tuning', point: Number(text)})}`;
  return html`<div id="frontier"><h3>${section.title}</h3>${section.blocks.map(block => block.kind === 'table' ? table(block, {cell}) : blocks([block], data))}</div>`;
}

const outOfDate = latest => latest.out_of_date ? html`<p class="warning">The shop's data has changed since this was made.</p>` : nothing;

function tuning(session, result, latest) {
  const [opening, ...rest] = sectionsOf(result.blocks);
  const points = rest.find(section => section.blocks.some(block => block.chart === 'frontier'));
  const file = (label, name) => downloadButton('use', label, filePath(`${result.folder}/${name}`), name);
  return html`<section id="tuning"><h2>Tuning ${latest.number}</h2>${outOfDate(latest)}
    ${blocks(opening.blocks.filter(block => block.kind !== 'text'))}
    <div class="row actions">${useButton(session, 'Use these settings', `the settings of tuning ${latest.number}`, {from: 'tuning'})}
      ${file('Download the report', 'report.html')} ${file('JSON', 'result.json')}</div>
    ${points ? frontier(session, points, result.data, latest.number) : nothing}
    ${foldedSections([{title: 'What these figures rest on', blocks: opening.blocks.filter(block => block.kind === 'text')}, ...rest.filter(own => own !== points)], result.data)}
  </section>`;
}

const ranking = (session, result, latest) => html`<section id="ranking"><h2>Ranking ${latest.number}</h2>${outOfDate(latest)}
  ${blocks(result.blocks.filter(block => block.kind !== 'text'))}
  <div class="row">${useButton(session, 'Use the best', `the best policy of ranking ${latest.number}`, {from: 'ranking'})}</div>
  ${fold('What these figures rest on', blocks(result.blocks.filter(block => block.kind === 'text')))}</section>`;

export function tuneView(session) {
  const {shop, results} = session;
  const show = (kind, view) => !results[kind] ? nothing : results[kind].problem ? problem(results[kind].problem) : view(session, results[kind], shop.results[kind]);
  return html`<h1>Tune</h1>${shop.problem
    ? html`<p class="error">The shop's files cannot be read yet. See <a href=${addressOf('data')}>Data</a>.</p>`
    : html`${form(shop)} ${problem(session.problems.follow)} ${show('tunings', tuning)} ${show('rankings', ranking)} ${outcome('use')} ${settingsEditor(session)}`}`;
}
