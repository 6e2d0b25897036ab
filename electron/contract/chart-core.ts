// The parts of core/chart that the page uses.
export type * from '../../core/chart/chart';
export { describeChart } from '../../core/chart/describe';
export { drawFigure, drawPlot, type Figure } from '../../core/chart/draw';
export type { Mark } from '../../core/chart/frame';
export { KEY, legendOf } from '../../core/chart/legend';
export { FONT_SIZE } from '../../core/chart/lettering';
export { nearestMarks } from '../../core/chart/nearest';
export type { Palette } from '../../core/chart/palette';
