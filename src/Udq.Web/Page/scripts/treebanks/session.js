// What the server holds: the treebanks, and which work is unsaved.
import { call } from '../core/api.js';

/** @type {Session} */
export const session = await call('session');

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export const onSession = listener => listeners.push(listener);

/** @param {string} name */
export const treebankNamed = name => session.treebanks.find(treebank => treebank.name === name);

export async function reloadSession() {
  Object.assign(session, await call('session'));
  for (const listener of listeners) listener();
}
