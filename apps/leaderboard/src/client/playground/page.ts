import { find, showProblem } from '../dom.ts';
import type { Editor } from './editor.ts';
import { form, setUpForm, takeSetup } from './form.ts';
import type { Job, Problem, Report } from './protocol.ts';
import { hideResults, showOutcome, showRanking } from './results.ts';
import { saveFile } from './save-file.ts';

/** The command's limit for a small run. */
const SLOW_SECONDS = 10;

const drawer = find<HTMLDetailsElement>('#editor');
let editor: Editor | undefined;
let worker: Worker | undefined;
let slowTimer: number | undefined;

function showStatus(status: string): void {
  clearTimeout(slowTimer);
  find('#progress').textContent = status;
}

function showProgress(progress: string): void {
  showStatus(progress);
  const hint = `${progress} This has taken over ${SLOW_SECONDS} seconds, and may never end. Stop ends it.`;
  slowTimer = window.setTimeout(() => showStatus(hint), 1000 * SLOW_SECONDS);
}

/** Ends the job at hand, if there is one. */
function stop(status: string, problem?: Problem): void {
  worker?.terminate();
  worker = undefined;
  find('#stop').hidden = true;
  showStatus(status);
  showProblem(problem?.line ? `Line ${problem.line}: ${problem.message}` : problem?.message);
  editor?.point(problem);
}

function start(job: Job): void {
  stop('');
  hideResults();
  showProgress('Preparing…');
  find('#stop').hidden = false;
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', () =>
    stop('', { message: 'The browser could not run this. The command line takes larger trees.' }),
  );
  worker.addEventListener('message', ({ data }: MessageEvent<Report>) => {
    if ('progress' in data) showProgress(data.progress);
    else if ('problem' in data) stop('', data.problem);
    else if ('outcome' in data) stop(showOutcome(data.outcome));
    else stop(showRanking(data.ranking), data.ranking.problem);
  });
  worker.postMessage(job);
}

function run(): void {
  const setup = takeSetup();
  if (setup !== undefined) {
    start({ task: 'run', setup, draft: drawer.open ? editor?.text : undefined });
    return;
  }
  hideResults();
  stop('', { message: 'Choose a file, or drop one on this page.' });
}

async function loadEditor(): Promise<Editor> {
  const { Editor } = await import('./editor.ts');
  const opened = new Editor(find('#code'), {
    onRun: () => form.requestSubmit(),
    onUnsaved: () => find('#unsaved').removeAttribute('hidden'),
  });
  find('#rank').addEventListener('click', () => start({ task: 'rank', draft: opened.text }));
  find('#save').addEventListener('click', () => saveFile('my-idea.ts', opened.text));
  find('#start-over').addEventListener('click', () => opened.startOver('plain'));
  find('#start-guarded').addEventListener('click', () => opened.startOver('guarded'));
  return opened;
}

let loading: Promise<Editor> | undefined;
drawer.addEventListener('toggle', async () => {
  try {
    loading ??= loadEditor();
    editor = await loading;
    find('#draft-actions').hidden = !drawer.open;
  } catch {
    showProblem('The editor could not be loaded. Reload the page to try again.');
  }
});

setUpForm(() => form.requestSubmit());
form.addEventListener('submit', (event) => {
  event.preventDefault();
  run();
});
find('#stop').addEventListener('click', () => stop('Stopped.'));
if (location.hash === '#editor') drawer.open = true;
// The editor is not loaded yet, so opening the page never runs a draft.
form.requestSubmit();
