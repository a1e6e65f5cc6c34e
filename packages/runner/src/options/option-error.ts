import { InputError } from '@treemax/core';

type Wording = (nameOf: (option: string) => string) => string;

/** Bad input whose message names options. The command rebuilds the message with flags, such as -s, for those names. */
export class OptionError extends InputError {
  readonly wordedWith: Wording;

  constructor(wording: Wording) {
    super(wording((option) => `"${option}"`));
    this.wordedWith = wording;
  }
}
