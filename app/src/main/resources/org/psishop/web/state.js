// What the page knows. The server holds all that lasts, and the address says which shop and view are open.

import {call} from './api.js';

const POLL_MS = 300;

export const state = {view: 'data', listing: {shops: [], examples: [], columns: [], rules: []}, session: newSession(null)};

/** All that belongs to one open shop. An answer that comes after another was opened goes into the old one, and is never seen. */
function newSession(name) {
  return {name, shop: null, results: {}, busy: {}, problems: {}, answers: {}, changes: [], edits: new Map()};
}

let draw = () => {};

export const drawWith = action => draw = action;
export const redraw = () => draw();
export const addressOf = (view, shop = state.session.name) => '#' + new URLSearchParams(shop ? {shop, view} : {view});
export const shopPath = (path = '', session = state.session) => `shops/${encodeURIComponent(session.name)}${path && '/' + path}`;
export const filePath = path => shopPath('files/' + path.split('/').map(encodeURIComponent).join('/'));

/** Runs one of the page's actions at a time, and keeps its refusal to be shown where it was asked for. */
export async function attempt(key, action) {
  const session = state.session;
  if (session.busy[key]) return;
  session.busy[key] = true;
  session.problems[key] = null;
  redraw();
  try {
    await action(session);
  } catch (problem) {
    if (problem instanceof Error) throw problem;
    session.problems[key] = problem;
  } finally {
    session.busy[key] = false;
    redraw();
  }
}

export async function loadListing() {
  state.listing = await call('shops');
}

export function openShop(name) {
  state.session = newSession(name);
  if (name) attempt('open', refresh);
}

export async function refresh(session) {
  await showShop(session, await call(shopPath('', session)));
}

/** Posts a change to the shop, and shows the shop that the server answers with. Earlier quotes and what-ifs no longer hold. */
export async function change(session, path, body, method) {
  const shop = await call(shopPath(path, session), body, method);
  Object.assign(session, {answers: {}, changes: []});
  await showShop(session, shop);
}

/** A result that is already here is kept, so that its tables stay sorted and its charts drawn. */
async function showShop(session, shop) {
  const results = {};
  for (const [kind, {folder}] of Object.entries(shop.results)) {
    results[kind] = session.results[kind]?.folder === folder ? session.results[kind]
      : {folder, ...await call(shopPath(`${kind}/latest`, session)).catch(problem => ({problem}))};
  }
  if (session.shop && JSON.stringify(shop.settings) === JSON.stringify(session.shop.settings)) shop.settings = session.shop.settings;
  if (session.shop && JSON.stringify(shop.blocks) === JSON.stringify(session.shop.blocks)) shop.blocks = session.shop.blocks;
  Object.assign(session, {shop, results});
  redraw();
  if (shop.search?.state === 'running' && session === state.session) attempt('follow', follow);
}

async function follow(session) {
  while (session === state.session && session.shop.search?.state === 'running') {
    await new Promise(wake => setTimeout(wake, POLL_MS));
    const search = await call(shopPath('search', session));
    if (search.state === 'running') session.shop.search = search;
    else await refresh(session);
    redraw();
  }
}
