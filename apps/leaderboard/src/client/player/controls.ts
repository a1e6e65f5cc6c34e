// Turns clicks, keys and drags into the player's actions.

const KEYS = {
  ' ': 'play',
  Home: 'start',
  End: 'end',
  ArrowLeft: 'back',
  ArrowRight: 'forward',
  '+': 'zoom-in',
  '=': 'zoom-in',
  '-': 'zoom-out',
  '0': 'fit',
  a: 'left',
  d: 'right',
  w: 'up',
  s: 'down',
} as const;

/** `far` is set while Shift is held. */
export type Actions = Record<(typeof KEYS)[keyof typeof KEYS], (far: boolean) => void>;

export function bindControls(player: HTMLElement, actions: Actions): void {
  for (const button of player.querySelectorAll<HTMLElement>('[data-action]')) {
    button.addEventListener('click', ({ shiftKey }) =>
      actions[button.dataset.action as keyof Actions](shiftKey),
    );
  }
  // On a page that is read by scrolling, a player takes keys only while it has the focus.
  (player.matches('.compact') ? player : document.documentElement).addEventListener('keydown', (event) => {
    const { top, bottom } = player.getBoundingClientRect();
    const isInView = bottom > 0 && top < innerHeight;
    if (!isInView || !Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey || event.altKey)
      return;
    // A control that has its own use for the key keeps it.
    const target = event.target as Element;
    if (
      target.matches('select, input:not([type=range], [type=checkbox]), [contenteditable]') ||
      (event.key === ' ' && target.matches('button, summary, [type=checkbox]'))
    )
      return;
    event.preventDefault();
    actions[KEYS[event.key as keyof typeof KEYS]](event.shiftKey);
  });
}

/** `pan` takes fractions of the stage. */
export function bindDragging(stage: HTMLElement, pan: (right: number, down: number) => void): void {
  let last = { clientX: 0, clientY: 0 };
  stage.addEventListener('pointerdown', (event) => {
    if (stage.classList.contains('zoomed')) stage.setPointerCapture(event.pointerId);
    last = event;
  });
  stage.addEventListener('pointermove', (event) => {
    if (!stage.hasPointerCapture(event.pointerId)) return;
    pan(
      (last.clientX - event.clientX) / stage.clientWidth,
      (last.clientY - event.clientY) / stage.clientHeight,
    );
    last = event;
  });
}
