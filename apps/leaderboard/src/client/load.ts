import { showProblem } from './dom.ts';

/** Fetches a file of this site. */
async function load(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response;
  const advice = location.protocol === 'file:' ? 'Open the site through a web server.' : 'Try again.';
  throw new Error(`${path} could not be loaded. ${advice}`);
}

export async function loadJson<T>(path: string): Promise<T> {
  return (await load(path)).json();
}

let latest = 0;

/** Shows what `loading` brings, or why it failed, unless something else has been asked for meanwhile. */
export async function showLatest<T>(loading: Promise<T>, show: (loaded: T) => void): Promise<void> {
  const request = ++latest;
  try {
    const loaded = await loading;
    if (request !== latest) return;
    showProblem();
    show(loaded);
  } catch (error) {
    if (request === latest) showProblem((error as Error).message);
  }
}

/** Replaces a part of the page with one that was rendered when the site was built. */
export function swapPart(target: Element, path: string, then: () => void): Promise<void> {
  return showLatest(
    load(path).then((response) => response.text()),
    (html) => {
      target.innerHTML = html;
      then();
    },
  );
}
