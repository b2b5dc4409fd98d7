// Draws the bar and the views, and follows the address.

import {html, nothing, render} from './lit-html.js';
import {keyed} from './keyed.js';
import {dataView} from './data-view.js';
import {newShop} from './new-shop.js';
import {options, outcome, problem} from './parts.js';
import {addressOf, drawWith, loadListing, openShop, state} from './state.js';
import {todayView} from './today-view.js';
import {tuneView} from './tune-view.js';
import {whatIfView} from './what-if-view.js';

const VIEWS = new Map([['data', ['Data', dataView]], ['tune', ['Tune', tuneView]], ['today', ['Today', todayView]], ['what-if', ['What if', whatIfView]]]);

function bar({name, shop}) {
  const choose = ({target}) => location.hash = addressOf(target.value ? state.view : 'data', target.value);
  return html`<p class="brand">Ψ psishop</p>
    ${shop ? html`<nav aria-label="Views">${[...VIEWS].map(([view, [title]]) =>
      html`<a href=${addressOf(view)} aria-current=${view === state.view ? 'page' : nothing}>${title}</a>`)}</nav>` : nothing}
    ${state.listing.shops.length || name ? html`<select id="shop" aria-label="Shop" @change=${choose}>
      ${options([...new Set([...state.listing.shops, name ?? []].flat()), ['', 'Add a shop…']], name ?? '')}</select>` : nothing}`;
}

/** Every view stays in the document, so that what was typed in one is still there after a look at another. */
function views(session) {
  if (!session.name) return html`${problem(state.problem)} ${newShop()}`;
  if (!session.shop) return html`${outcome('open', 'Opening…')}${session.problems.open ? html`<p><a href=${addressOf('data', null)}>Add a shop</a></p>` : nothing}`;
  return [...VIEWS].map(([view, [, content]]) => html`<div id=${view} ?hidden=${view !== state.view}>${content(session)}</div>`);
}

function draw() {
  const {session} = state;
  render(bar(session), document.getElementById('bar'));
  // Each shop gets new elements, so that no field keeps what was typed for another.
  render(keyed(session, views(session)), document.getElementById('views'));
  document.title = session.name ? `${VIEWS.get(state.view)[0]}: ${session.name} – psishop` : 'psishop';
}

function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const shop = address.get('shop') || null;
  state.view = VIEWS.has(address.get('view')) ? address.get('view') : 'data';
  if (shop !== state.session.name) openShop(shop);
  draw();
  scrollTo(0, 0);
}

drawWith(draw);
addEventListener('hashchange', followAddress);
addEventListener('beforeunload', event => state.session.edits.size && event.preventDefault());
// A file that misses its target would replace the page.
for (const type of ['dragover', 'drop']) addEventListener(type, event => event.target.type === 'file' || event.preventDefault());

await loadListing().catch(refusal => state.problem = refusal);
followAddress();
