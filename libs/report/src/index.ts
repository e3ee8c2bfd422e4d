export type { Chart } from './html/chart.js';
export { type JobResult, namedInputs, type Outcome, resultOf } from './job-result.js';
export { jsonLines } from './report-formats.js';
export type { Cell, Column, Report, Table } from './report.js';
export { chooseFormat, REPORT_FORMATS, type ReportOptions, writeReport } from './write-report.js';
export { isWorkbook, readWorkbook } from './xlsx/read.js';
