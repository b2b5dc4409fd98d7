// The fields that say how files are read: which header is which column, and how values are written.

import {html, nothing} from './lit-html.js';
import {keyed} from './keyed.js';
import {check, field, fold, options, select} from './parts.js';

const AS_FILES = ['', 'As the files show'];
const ENCODINGS = ['Windows-1252', 'Windows-1250', 'Windows-1251', 'Shift-JIS', 'GBK', 'EUC-KR'];

/** Offers each header that is mapped or was not understood, and any other by its name. */
export function columnFields(unmapped, mapped, allColumns, isOpen) {
  const headers = new Map(Object.keys(mapped).map(header => [header, {columns: allColumns}]));
  unmapped.forEach(({file, headers: own, columns}) => own.forEach(header => headers.set(header, {file, columns})));
  const unknown = [...headers.keys()].filter(header => !mapped[header]).length;
  // With other headers the fields are made anew, so that no choice passes from one header to the next.
  return fold(unknown ? `Columns (${unknown} not understood)` : 'Columns', keyed(JSON.stringify([[...headers], mapped]), html`
    <div class="row columns">${[...headers].map(([header, {file, columns}]) => select(`“${header}”${file ? ' in ' + file : ''} is`, 'column ' + header,
      [['', 'Not mapped'], ...new Set([mapped[header] ?? [], columns].flat())], mapped[header] ?? ''))}</div>
    <div class="row">${field('Another header', html`<input name="header">`)}
      ${field('is', html`<select name="its-column">${options([['', 'Choose…'], ...allColumns])}</select>`)}</div>`), isOpen && unknown > 0);
}

/** Shows an order list's first rows, with a choice above each column. Only a choice that differs from what was recognised is saved. */
export function previewFields(previews, mapped, isOpen) {
  const choice = ({read, proposed, columns}, header) => html`<select name=${read[header] && !mapped[header] ? nothing : 'column ' + header} aria-label="“${header}” is"
      class=${proposed[header] ? 'proposed' : ''} @change=${({target}) => target.name = 'column ' + header}>
    ${options([...read[header] && !mapped[header] ? [] : [['', 'Not read']], ...columns], read[header] ?? proposed[header] ?? '')}</select>`;
  const shown = preview => html`<p class="caption">${preview.file}</p>
    <div class="table preview" tabindex="0" role="region" aria-label="The first rows of ${preview.file}"><table>
      <thead><tr>${preview.headers.map(header => html`<td>${header ? choice(preview, header) : nothing}</td>`)}</tr>
        <tr>${preview.headers.map(header => html`<th scope="col">${header}</th>`)}</tr></thead>
      <tbody>${preview.rows.map(row => html`<tr>${preview.headers.map((header, i) => html`<td>${row[i]}</td>`)}</tr>`)}</tbody></table></div>`;
  return fold('Columns of the export', keyed(JSON.stringify([previews, mapped]), previews.map(shown)), isOpen);
}

export const valueFields = (settings, isOpen, more = nothing) => fold('How values are written', html`<div class="row">
  ${select('Time unit', 'set time_unit', [AS_FILES, 'minute', 'hour', 'day'], settings.time_unit ?? '')}
  ${select('Dates', 'set date_order', [AS_FILES, ['dmy', 'Day first'], ['mdy', 'Month first']], settings.date_order ?? '')}
  ${select('Decimal mark', 'set decimal', [AS_FILES, 'point', 'comma'], settings.decimal ?? '')}
  ${select('Encoding', 'set encoding', [AS_FILES, ...new Set([...ENCODINGS, settings.encoding ?? []].flat())], settings.encoding ?? '')}
  ${more}</div>`, isOpen);

export const skipField = settings => check('Skip unusable rows', 'skip', settings.skip_bad_rows === 'yes');

/** The columns and settings that a form gives, on top of those that it has no field for. */
export function readingFrom(fields, before = {columns: {}, settings: {}}) {
  const merged = (old, prefix, more) => Object.fromEntries([...new Map([...Object.entries(old),
    ...Object.entries(fields).filter(([name]) => name.startsWith(prefix)).map(([name, value]) => [name.slice(prefix.length), value.trim()]),
    ...more])].filter(([, value]) => value));
  return {
    columns: merged(before.columns, 'column ', fields.header?.trim() ? [[fields.header.trim(), fields['its-column']]] : []),
    settings: merged(before.settings, 'set ', [['skip_bad_rows', fields.skip && 'yes']])};
}
