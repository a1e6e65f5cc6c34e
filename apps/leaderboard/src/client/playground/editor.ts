// CodeMirror, which is loaded only when the editor is opened.
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import GUARDED_STARTER from './guarded-starter.ts?raw';
import type { Problem } from './protocol.ts';
import STARTER from './starter.ts?raw';

const STORAGE_KEY = 'treemax-draft';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--alarm)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

export interface EditorEvents {
  onRun(): void;
  /** The browser keeps nothing for this site. */
  onUnsaved(): void;
}

/** Holds the draft, and keeps it in this browser. It never comes from the address, so no link can bring code. */
export class Editor {
  readonly #view: EditorView;

  constructor(parent: Element, { onRun, onUnsaved }: EditorEvents) {
    const stored = <T>(use: (storage: Storage) => T): T | undefined => {
      try {
        return use(localStorage);
      } catch {
        onUnsaved();
        return undefined;
      }
    };
    const run = (): boolean => {
      onRun();
      return true;
    };
    this.#view = new EditorView({
      parent,
      doc: stored((storage) => storage.getItem(STORAGE_KEY)) ?? STARTER,
      extensions: [
        typescriptLanguage,
        syntaxHighlighting(colours),
        lineNumbers(),
        lintGutter(),
        history(),
        indentOnInput(),
        bracketMatching(),
        keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap, indentWithTab]),
        EditorView.contentAttributes.of({ 'aria-label': 'Your strategy, in TypeScript', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (docChanged) stored((storage) => storage.setItem(STORAGE_KEY, this.text));
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the draft back. */
  startOver(kind: 'plain' | 'guarded'): void {
    const insert = kind === 'guarded' ? GUARDED_STARTER : STARTER;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
    this.#view.focus();
  }

  /** Marks the problem's line and scrolls to it. Without one, clears the mark. */
  point(problem?: Problem): void {
    const { state } = this.#view;
    if (problem?.line === undefined) {
      this.#view.dispatch(setDiagnostics(state, []));
      return;
    }
    const { from, to, text } = state.doc.line(Math.min(problem.line, state.doc.lines));
    const mark = { from: to - text.trimStart().length, to, message: problem.message };
    this.#view.dispatch(setDiagnostics(state, [{ ...mark, severity: 'error' }]), {
      effects: EditorView.scrollIntoView(from),
    });
  }
}
