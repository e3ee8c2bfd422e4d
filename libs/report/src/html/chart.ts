// Charts are drawn when the page is written, so they print and need no script.
import { grouped, percent, printable } from '@lexmill/io/internal';
import { escapeHtml } from './escape.js';

/** Shares against a number: a coverage curve, or accuracy by rank. */
export interface CurveChart {
  readonly type: 'curve';
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Spreads out the small values of x, which may start at 0. */
  readonly logarithmic?: boolean;
  /** In order of x. Any number will do: points too close to tell apart are dropped. */
  readonly series: readonly { name: string; points: readonly (readonly [x: number, share: number])[] }[];
}

/** A share for each pair of labels: an agreement matrix. */
export interface MatrixChart {
  readonly type: 'matrix';
  readonly title: string;
  readonly labels: readonly string[];
  readonly shares: readonly (readonly number[])[];
}

export interface BarChart {
  readonly type: 'bars';
  readonly title: string;
  readonly bars: readonly { label: string; count: number }[];
}

export type Chart = CurveChart | MatrixChart | BarChart;

const [WIDTH, HEIGHT] = [640, 250];
const PLOT = { left: 62, right: WIDTH - 24, top: 10, bottom: HEIGHT - 42 };
const SERIES_COLOURS = 8;
const MOST_MARKED_POINTS = 20;

const label = (text: string): string => `<bdi>${escapeHtml(printable(text))}</bdi>`;
const rounded = (coordinate: number): number => Math.round(coordinate * 10) / 10;

/** Round numbers from just below `low` to just above `high`. */
function ticksAround(low: number, high: number, smallestStep: number): number[] {
  const rough = Math.max((high - low) / 5, smallestStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const last = Math.ceil(high / step - 1e-9);
  const first = Math.min(Math.floor(low / step + 1e-9), Math.max(0, last - 1));
  return Array.from({ length: Math.max(2, last - first + 1) }, (_, index) => (first + index) * step);
}

function xTicksFor(low: number, high: number, logarithmic: boolean): number[] {
  if (logarithmic) return [0, ...Array.from(String(Math.floor(high)), (_, power) => 10 ** power)];
  const ticks = high - low <= 10 ? Array.from({ length: high - low + 1 }, (_, at) => low + at) : undefined;
  return ticks ?? ticksAround(low, high, 1).filter((tick) => tick >= low && tick <= high);
}

function curve({ series, xLabel, yLabel, title, logarithmic = false }: CurveChart): string {
  const points = series.flatMap((line) => line.points).filter(([, share]) => Number.isFinite(share));
  if (points.length === 0) return '';
  const range = (axis: number): number[] =>
    [Math.min, Math.max].map((pick) =>
      points.reduce((best, point) => pick(best, point[axis]), points[0][axis]),
    );
  const [[xLow, xHigh], [yLow, yHigh]] = [range(0), range(1)];
  const yTicks = ticksAround(yLow, yHigh, 0.001);
  const spread = logarithmic ? Math.log1p : Number;
  const between = (value: number, low: number, high: number): number => (value - low) / (high - low || 1);
  const xAt = (x: number): number =>
    rounded(PLOT.left + (PLOT.right - PLOT.left) * between(spread(x), spread(xLow), spread(xHigh)));
  const yAt = (y: number): number =>
    rounded(PLOT.bottom - (PLOT.bottom - PLOT.top) * between(y, yTicks[0], yTicks.at(-1)!));
  const decimals = yTicks[1] - yTicks[0] < 0.0099 ? 1 : 0;

  const axes = [
    ...yTicks.map(
      (y) =>
        `<path class="grid" d="M${PLOT.left} ${yAt(y)}H${PLOT.right}"/>` +
        `<text x="${PLOT.left - 8}" y="${yAt(y) + 4}" text-anchor="end">${percent(y, decimals)}</text>`,
    ),
    ...xTicksFor(xLow, xHigh, logarithmic)
      .filter((x) => x >= xLow && x <= xHigh)
      .map((x) => `<text x="${xAt(x)}" y="${PLOT.bottom + 17}">${grouped(x)}</text>`),
    `<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 5}">${escapeHtml(xLabel)}</text>`,
    `<text transform="translate(11 ${PLOT.bottom / 2}) rotate(-90)">${escapeHtml(yLabel)}</text>`,
  ];
  const lines = series.map(({ name, points: all }, index) => {
    const shown = all.filter(
      ([x, y], at) =>
        Number.isFinite(y) && (at === 0 || Math.round(xAt(x)) !== Math.round(xAt(all[at + 1]?.[0]))),
    );
    const marks = (shown.length > MOST_MARKED_POINTS ? [] : shown).map(([x, y]) => {
      const tip = escapeHtml(`${name}, ${grouped(x)}: ${percent(y, 1)}`);
      return `<circle cx="${xAt(x)}" cy="${yAt(y)}" r="3"><title>${tip}</title></circle>`;
    });
    const path = shown.map(([x, y]) => `${xAt(x)},${yAt(y)}`).join(' ');
    return `<g class="series s${index % SERIES_COLOURS}"><polyline points="${path}"/>${marks.join('')}</g>`;
  });
  const legend = series.map(
    ({ name }, index) => `<li class="s${index % SERIES_COLOURS}">${label(name)}</li>`,
  );
  return (
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escapeHtml(title)}" text-anchor="middle">` +
    `${axes.join('')}${lines.join('')}</svg>` +
    (series.length > 1 ? `<ul class="legend">${legend.join('')}</ul>` : '')
  );
}

function matrix({ labels, shares }: MatrixChart): string {
  const lowest = Math.min(...shares.flat().filter(Number.isFinite));
  const cell = (share: number): string => {
    if (!Number.isFinite(share)) return '<td></td>';
    const shade = Math.round((4 * (share - lowest)) / (1 - lowest || 1));
    return `<td class="shade${shade}">${percent(share)}</td>`;
  };
  const head = labels.map((name) => `<th scope="col">${label(name)}</th>`).join('');
  const rows = labels.map(
    (name, at) => `<tr><th scope="row">${label(name)}</th>${shares[at].map(cell).join('')}</tr>`,
  );
  return `<table class="matrix"><tr><td></td>${head}</tr>${rows.join('')}</table>`;
}

function bars({ bars: all }: BarChart): string {
  const total = all.reduce((sum, { count }) => sum + count, 0) || 1;
  const longest = Math.max(1, ...all.map(({ count }) => count));
  const rows = all.map(
    ({ label: name, count }) =>
      `<span>${label(name)}</span>` +
      `<svg aria-hidden="true"><rect width="${rounded((100 * count) / longest)}%" height="100%" rx="2"/></svg>` +
      `<span class="figure">${grouped(count)}</span><span class="figure">${percent(count / total, 1)}</span>`,
  );
  return rows.length === 0 ? '' : `<div class="bars">${rows.join('')}</div>`;
}

export function chartHtml(chart: Chart): string {
  const body = chart.type === 'curve' ? curve(chart) : chart.type === 'matrix' ? matrix(chart) : bars(chart);
  return body && `<figure><figcaption>${label(chart.title)}</figcaption>${body}</figure>`;
}
