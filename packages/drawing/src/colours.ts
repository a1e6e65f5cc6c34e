/** Okabe and Ito's colour-blind-safe palette, less black and yellow, which vanish on a dark or a light background. */
const SAFE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
/** These fill the widest gaps between those hues, and show on light and dark backgrounds. */
const FURTHER = ['#7b4fd6', '#9bb81c', '#c2185b', '#8a5a2b', '#2fd0bd', '#ff8f87'];
/** Nobody can tell more colours apart, and each takes one more call of the pen. */
const COLOURS = 64;
const GOLDEN_ANGLE = 137.508;

/** Hues a golden angle apart, in three shades, so that agents with near numbers differ most. */
function spreadColour(index: number): string {
  const middle = [110, 140, 170][index % 3];
  const channels = [0, 120, 240].map((hue) =>
    Math.round(middle + 80 * Math.cos(((index * GOLDEN_ANGLE - hue) * Math.PI) / 180)),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

const CHOSEN = [...SAFE, ...FURTHER];
export const AGENT_COLOURS: readonly string[] = Array.from(
  { length: COLOURS },
  (_, agent) => CHOSEN[agent] ?? spreadColour(agent),
);

/** As `#rrggbb`. The colours repeat after 64 agents. */
export function agentColour(agent: number): string {
  return AGENT_COLOURS[agent % COLOURS];
}
