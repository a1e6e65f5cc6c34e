// What treemax's own packages share. This entry point is no promise: any release may change it.
export { goalText, lengthText, percentText, withUnit } from './numbers.ts';
export { describeLead, describeSite, describeSize, summaryOf } from './outputs/wording.ts';
