// What treemax's own packages share. This entry point is no promise: any release may change it.
export { clip, MUTED } from './annotations.ts';
export { fansOf } from './fans.ts';
export { omittedFrom } from './layout.ts';
export { LABEL_SIZE } from './painter.ts';
export { SvgPen, short, svgText } from './svg.ts';
