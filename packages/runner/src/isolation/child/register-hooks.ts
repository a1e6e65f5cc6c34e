// Importing this module switches the hooks on, once, for all later imports.
import nodeModule from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { hashFiles } from '../../files/code-hash.ts';

const { port1: loaded, port2 } = new MessageChannel();
const [major, minor] = process.versions.node.split('.').map(Number);
// `registerHooks` is older than this, but we rely on it only from the version that our tests run on.
if (major > 24 || (major === 24 && minor >= 16)) {
  const { initialize, sameThreadHooks } = await import('./hooks.ts');
  initialize(port2);
  nodeModule.registerHooks(sameThreadHooks);
} else {
  nodeModule.register('./hooks.js', { parentURL: import.meta.url, data: port2, transferList: [port2] });
}

/** A hash of every file loaded through the hooks or `require`. */
export function hashLoadedCode(): string {
  const files = Object.keys(nodeModule.createRequire(import.meta.url).cache);
  for (let url = receiveMessageOnPort(loaded); url; url = receiveMessageOnPort(loaded)) {
    files.push(fileURLToPath(url.message));
  }
  return hashFiles(files);
}
