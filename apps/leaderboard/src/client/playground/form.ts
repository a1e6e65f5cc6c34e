// The playground's settings. Those of a generated tree live in the URL.
import { choose, find } from '../dom.ts';
import { readQuery } from '../url.ts';
import type { Setup } from './protocol.ts';

export const form = find<HTMLFormElement>('#setup');
const fileInput = find<HTMLInputElement>('#file');
const treeChoice = find<HTMLSelectElement>('[name=tree]', form);
const PARAMETER = 'tree.';

/** `onFile` is called once a file has been chosen or dropped. */
export function setUpForm(onFile: () => void): void {
  if (readQuery('tree') !== 'file') choose(treeChoice, readQuery('tree'));
  choose(find<HTMLSelectElement>('[name=rule]', form), readQuery('rule'));
  showFields();
  for (const input of form.querySelectorAll<HTMLInputElement>('[type=number]:enabled')) {
    input.value = readQuery(input.name) ?? input.value;
  }
  treeChoice.addEventListener('change', showFields);

  const takeFile = (): void => {
    if (fileInput.files?.length === 0) return;
    choose(treeChoice, 'file');
    showFields();
    onFile();
  };
  fileInput.addEventListener('change', takeFile);
  // The whole page takes the drop, since a browser leaves the page for a file that misses its target.
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      form.classList.toggle('dragging', type === 'dragover');
      if (type !== 'drop') return;
      fileInput.files = event.dataTransfer.files;
      takeFile();
    });
  }
}

function showFields(): void {
  for (const fieldset of form.querySelectorAll('fieldset')) {
    fieldset.disabled = fieldset.dataset.tree !== treeChoice.value;
    fieldset.hidden = fieldset.disabled;
    if (!fieldset.disabled) find('#tree-description').textContent = fieldset.dataset.description ?? '';
  }
}

/** Undefined if a file is wanted and there is none. */
export function takeSetup(): Setup | undefined {
  const values = Object.fromEntries(new FormData(form)) as Record<string, string>;
  const settings = {
    agents: Number(values.k),
    budget: Number(values.B),
    roundTrip: values.rule === 'round-trip',
    seed: Number(values.seed),
  };
  if (values.tree === 'file') {
    history.replaceState(null, '', location.pathname);
    const file = fileInput.files?.[0];
    return file && { ...settings, source: { file, root: values.root || undefined } };
  }
  history.replaceState(null, '', `?${new URLSearchParams(values)}`);
  const parameters = Object.entries(values).flatMap(([name, value]) =>
    name.startsWith(PARAMETER) ? [[name.slice(PARAMETER.length), Number(value)]] : [],
  );
  return { ...settings, source: { generator: values.tree, parameters: Object.fromEntries(parameters) } };
}
