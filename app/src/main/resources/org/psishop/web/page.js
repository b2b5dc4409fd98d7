'use strict';

// The address holds the ids of the scenario and the job, so a reload finds both again.
// HTML from the server is escaped there. All other text is set as text.

const $ = id => document.getElementById(id);
const POLL_MS = 250;
const TYPING_MS = 250;
const SETTINGS = ['wip_cap', 'release_lead', 'release_offset', 'dispatch_offset'];

const state = {files: [], columns: new Map(), scenario: null, job: null, result: null, reading: 0, editing: 0};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function table(headers, rows, numbersFrom = Infinity) {
  const row = (tag, cells) => element('tr', {}, ...cells.map((cell, i) => element(tag, {className: i >= numbersFrom ? 'number' : ''}, cell ?? '')));
  return element('div', {className: 'table long', tabIndex: 0},
    element('table', {}, element('thead', {}, row('th', headers)), element('tbody', {}, ...rows.map(cells => row('td', cells)))));
}

/** A browser logs every refusal's status as an error, so the page asks for refusals in the body alone. */
async function call(path, body) {
  const request = {method: body === undefined ? 'GET' : 'POST', headers: {'Psishop-Status': 'in-body'},
    body: body instanceof FormData ? body : JSON.stringify(body)};
  const response = await fetch('api/' + path, request).catch(() => {
    throw {error: 'psishop does not answer, or a file has changed since it was chosen. Check that psishop serve is running, and choose the file again.'};
  });
  if (!response.headers.get('Content-Type')?.includes('json')) return response.blob();
  const answer = await response.json();
  if (answer.errors) throw answer;
  return answer;
}

function showProblem(place, problem) {
  if (problem instanceof Error) throw problem;
  const errors = problem.errors ?? [];
  place.replaceChildren(...(errors.some(error => error.row != null)
    ? [element('p', {className: 'error'}, `Please correct ${errors.length === 1 ? 'this' : 'these ' + errors.length + ' things'}, and choose the file again.`),
      table(['file', 'row', 'column', 'problem'], errors.map(error => [error.file, error.row, error.column, error.message]))]
    : [element('p', {className: 'error'}, problem.error)]));
}

function noteElement(note) {
  return note.startsWith('warning: ') ? element('p', {className: 'warning'}, 'W' + note.slice(1)) : element('p', {className: 'hint'}, 'Note: ' + note);
}

function remember() {
  history.replaceState(null, '', '#' + new URLSearchParams(Object.entries({scenario: state.scenario, job: state.job}).filter(([, id]) => id)));
}

// Step 1: the scenario.

function choose(files) {
  Object.assign(state, {files: [...files], columns: new Map()});
  if (files.length) $('example').value = '';
  $('columns').replaceChildren();
  $('mapping').reset();
  if (files.length || $('example').value) read();
}

async function read() {
  const form = new FormData();
  state.files.forEach(file => form.append('files', file));
  if (!state.files.length) form.append('example', $('example').value);
  state.columns.forEach((column, header) => column && form.append('column', `${column}=${header}`));
  document.querySelectorAll('[data-setting]').forEach(select => select.value && form.append('set', `${select.dataset.setting}=${select.value}`));
  if (!$('running').hidden) call(`jobs/${state.job}/cancel`, {}).catch(() => {});
  Object.assign(state, {scenario: null, job: null});
  remember();
  $('tuning').hidden = $('outcome').hidden = true;
  $('read-problem').replaceChildren();
  $('overview').replaceChildren(element('p', {className: 'hint'}, 'Reading…'));
  showRunning(false);
  const turn = ++state.reading;
  const answer = await call('scenarios', form).catch(problem => problem);
  if (turn === state.reading) showScenario(answer);
}

function showScenario(answer) {
  $('overview').innerHTML = answer.html ?? '';
  $('notes').replaceChildren(...(answer.notes ?? []).map(noteElement));
  if (!answer.id) showProblem($('read-problem'), answer);
  if (state.files.length) offerMapping(answer.unmapped ?? []);
  $('mapping').hidden = !state.files.length;
  $('settings').open = Boolean(/the setting|skip-bad-rows/.test(answer.error ?? ''));
  $('tuning').hidden = !answer.id;
  state.scenario = answer.id;
  remember();
}

function offerMapping(unmapped) {
  for (const {file, headers, columns} of unmapped) {
    for (const header of headers.filter(own => !state.columns.has(own))) {
      const select = element('select', {onchange: () => state.columns.set(header, select.value)},
        element('option', {value: ''}, 'Ignore it'), ...columns.map(column => element('option', {}, column)));
      state.columns.set(header, '');
      $('columns').append(element('label', {}, `“${header}” in ${file} is`, select));
    }
  }
}

// Step 2: the job.

function showRunning(running) {
  $('running').hidden = !running;
  $('start').disabled = running;
}

async function start() {
  $('job-problem').replaceChildren();
  const job = await call('jobs', {scenario: state.scenario, policy: $('policy').value, effort: $('effort').value, seed: Number($('seed').value),
    on_time_as_today: $('as-today').checked,
    on_time: $('on-time').value === '' || $('as-today').checked ? null : Number($('on-time').value + 'e-2'), long_run: $('long-run').checked});
  state.job = job.id;
  remember();
  $('outcome').hidden = true;
  showRunning(true);
  $('cancel').focus();
  await follow(job.id);
}

async function follow(id) {
  for (let job; (job = await call('jobs/' + id)) && id === state.job; await new Promise(wake => setTimeout(wake, POLL_MS))) {
    showRunning(job.state === 'running');
    $('phase').textContent = job.phase;
    $('progress').value = job.share;
    if (job.state === 'failed') throw job;
    if (job.result) return showResult(job.result, await call(`jobs/${id}/view`));
  }
}

function jobFailed(problem) {
  showRunning(false);
  showProblem($('job-problem'), problem);
}

// Step 3: the result.

function showResult(result, view) {
  state.result = result;
  $('view').querySelectorAll('.plot').forEach(box => echarts.dispose(box));
  $('view').innerHTML = view.html;
  $('decision').replaceChildren(...$('view').querySelectorAll(':scope > p:not(h2 ~ p)'));
  $('releases').replaceChildren();
  document.querySelectorAll('[data-file]').forEach(link => link.href = `api/jobs/${state.job}/${link.dataset.file}`);
  $('outcome').hidden = false;
  showEditor();
  drawCharts($('view'), view.data);
  $('outcome-title').focus({preventScroll: true});
  $('outcome').scrollIntoView();
}

function showEditor() {
  const {parameters, workload_limits = [], shop_cap, dispatch, urgency, lums_cor, time_unit} = state.result;
  const values = structuredClone({parameters, workload_limits, shop_cap, dispatch, urgency, lums_cor});
  const input = (owner, setting, name) => element('input', {type: 'number', value: owner[setting] ?? '', placeholder: 'none', ariaLabel: `${setting} of ${name}`,
    step: setting.endsWith('cap') ? 1 : 'any', min: setting.endsWith('cap') ? 1 : setting.endsWith('offset') || owner === values.urgency?.weights ? '' : 0,
    oninput: event => {
      owner[setting] = event.target.value === '' ? null : Number(event.target.value);
      measure(values);
    }});
  const settings = SETTINGS.filter(setting => setting in parameters[0]);
  const heading = setting => `${setting} (${setting.endsWith('cap') ? 'order' : time_unit}s)`;
  $('editor').replaceChildren(table(['product', ...settings.map(heading)], values.parameters.map(own => [own.product, ...settings.map(setting => input(own, setting, own.product))]), 1));
  if (workload_limits.length) $('editor').append(table(['machine', heading('workload_limit')], values.workload_limits.map(own => [own.machine, input(own, 'workload_limit', own.machine)]), 1));
  if (shop_cap) $('editor').append(table(['', heading('shop_cap')], [['the whole shop', input(values, 'shop_cap', 'the shop')]], 1));
  const named = [values.urgency?.weights, values.urgency, values.lums_cor].flatMap(group => Object.keys(group ?? {})
    .filter(setting => typeof group[setting] === 'number').map(setting => [setting, input(group, setting, 'the shop')]));
  const loads = (values.urgency?.loads ?? []).map(own => [`load of ${own.machine}`, input(own, 'load', own.machine)]);
  if (named.length) $('editor').prepend(table(['for the whole shop', 'value'], [...named, ...loads], 1));
  state.editing++;
  Object.assign($('edited'), {className: 'hint', textContent: 'Change a value to see its cost against the tuned settings, on the same order books.'});
}

async function measure(values) {
  const turn = ++state.editing;
  await new Promise(wake => setTimeout(wake, TYPING_MS));
  if (turn !== state.editing) return;
  const invalid = $('editor').querySelector(':invalid');
  const answer = invalid ? {error: `${invalid.ariaLabel}: ${invalid.validationMessage}`} : await call(`jobs/${state.job}/what-if`, values).catch(problem => problem);
  if (turn === state.editing) Object.assign($('edited'), {className: answer.error ? 'error' : 'decision', textContent: answer.error ?? answer.text});
}

async function release(asFile) {
  const answer = await call(`jobs/${state.job}/release${asFile ? '?format=csv' : ''}`, new FormData($('release')));
  if (asFile) return element('a', {href: URL.createObjectURL(answer), download: 'release.csv'}).click();
  $('releases').innerHTML = answer.html;
  $('releases').append(...answer.notes.map(noteElement));
}

// Wiring.

function onSubmit(id, action) {
  $(id).onsubmit = event => {
    event.preventDefault();
    action(event);
  };
}

// Clearing the field lets the same file be chosen again after it was corrected.
$('files').onclick = () => $('files').value = '';
$('files').onchange = () => choose($('files').files);
$('example').onchange = () => choose([]);
document.ondragover = event => {
  event.preventDefault();
  $('drop').classList.add('over');
};
document.ondragleave = () => $('drop').classList.remove('over');
document.ondrop = event => {
  event.preventDefault();
  $('drop').classList.remove('over');
  const field = event.target.closest?.('#release') ? $('orders') : $('files');
  field.files = event.dataTransfer.files;
  if (field === $('files') && field.files.length) choose(field.files);
};
$('cancel').onclick = () => call(`jobs/${state.job}/cancel`, {}).catch(jobFailed);
$('reset').onclick = showEditor;
$('as-today').onchange = () => $('on-time').disabled = $('as-today').checked;
onSubmit('mapping', read);
onSubmit('options', () => start().catch(jobFailed));
onSubmit('editor', () => {});
onSubmit('release', event => release(event.submitter === $('list-csv')).catch(problem => showProblem($('releases'), problem)));

(async () => {
  const saved = new URLSearchParams(location.hash.slice(1));
  const idOf = name => saved.get(name) && encodeURIComponent(saved.get(name));
  $('example').append(...(await call('examples')).examples.map(name => element('option', {}, name)));
  state.job = idOf('job');
  if (idOf('scenario')) showScenario(await call('scenarios/' + idOf('scenario')).catch(problem => problem));
  if (state.job) await follow(state.job).catch(jobFailed);
})().catch(problem => showProblem($('read-problem'), problem));
