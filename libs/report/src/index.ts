export type { Chart } from './html/chart.js';
export { type JobResult, namedInputs, type Outcome, resultOf } from './job-result.js';
export { jsonLines } from './flat-formats.js';
export type { Cell, Column, Report, StreamedReport, Table } from './report.js';
export { canStream, chooseFormat, REPORT_FORMATS, type ReportOptions, writeReport } from './write-report.js';
export { isWorkbook, readWorkbook } from './xlsx/read.js';
