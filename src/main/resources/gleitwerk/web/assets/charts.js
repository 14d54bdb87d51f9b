// Draws each [data-chart] with uPlot. Binary numbers only place the points; the figures shown are the server's texts.

const COLOURS = ['#1f6a8c', '#7b4fa3', '#2f855a'];
const ACCENT = '#c26a12';
const HEIGHT = 170;
const locale = document.documentElement.lang === 'de' ? 'de-DE' : 'en-GB';
const drawn = new Map();

const seconds = (day) => Date.parse(day) / 1000;
const dateText = (time, options) => new Date(time * 1000).toLocaleDateString(locale, { timeZone: 'UTC', ...options });

export function drawCharts() {
  for (const [element, plot] of drawn) {
    if (!plot.root.isConnected) {
      plot.destroy();
      resizing.unobserve(element);
      drawn.delete(element);
    }
  }
  for (const element of document.querySelectorAll('[data-chart]')) {
    if (drawn.has(element)) continue;
    drawn.set(element, draw(element, JSON.parse(element.dataset.chart)));
    resizing.observe(element);
  }
}

const resizing = new ResizeObserver((entries) =>
  entries.forEach(({ target }) => drawn.get(target)?.setSize({ width: target.clientWidth, height: HEIGHT })));

function draw(element, chart) {
  const lines = chart.lines.map((line) => new Map(line.points.map(([day, ...rest]) => [seconds(day), rest])));
  const times = [...new Set(lines.flatMap((line) => [...line.keys()]))].sort((a, b) => a - b);
  const shown = [...times, ...(chart.window ?? []).map(seconds)];
  const margin = Math.max(45 * 86400, (Math.max(...shown) - Math.min(...shown)) * 0.03);
  const axis = { stroke: '#566670', font: '11px system-ui, sans-serif', grid: { stroke: '#e9eef1', width: 1 }, ticks: { show: false } };
  const periodAt = (time) => lines.map((line) => line.get(time)?.[2]).find(Boolean) ?? dateText(time, { dateStyle: 'medium' });
  const options = {
    width: element.clientWidth,
    height: HEIGHT,
    tzDate: (time) => uPlot.tzDate(new Date(time * 1000), 'UTC'),
    cursor: { y: false, drag: { x: false } },
    scales: { x: { range: [Math.min(...shown) - margin, Math.max(...shown) + margin] } },
    axes: [
      { ...axis, size: 26, space: 56, values: (plot, ticks, index, space, step) => ticks.map((time) => dateText(time, step > 300 * 86400 ? { year: 'numeric' } : { month: 'short', year: '2-digit' })) },
      { ...axis, size: 46, values: (plot, ticks) => ticks.map((value) => value.toLocaleString(locale, { maximumFractionDigits: 6 })) },
    ],
    series: [
      { label: chart.dayLabel, value: (plot, time) => (time == null ? '' : periodAt(time)) },
      ...chart.lines.map((line, i) => ({
        label: line.label,
        stroke: COLOURS[i % COLOURS.length],
        width: 2,
        paths: line.steps ? uPlot.paths.stepped({ align: 1 }) : undefined,
        points: { show: Boolean(line.dots) && line.points.length < 15, size: 6 },
        value: (plot, value, series, index) => lines[i].get(times[index])?.[1] ?? '',
      })),
    ],
    hooks: { drawAxes: [(plot) => mark(plot, chart)] },
  };
  const values = lines.map((line) => times.map((time) => (line.has(time) ? line.get(time)[0] && Number(line.get(time)[0]) : undefined)));
  return new uPlot(options, [times, ...values], element);
}

/** Shades the window that is read, and draws a dashed line at each index change. */
function mark(plot, chart) {
  const { ctx: pen, bbox: box } = plot;
  const at = (day) => plot.valToPos(seconds(day), 'x', true);
  pen.save();
  if (chart.window) {
    const [from, to] = chart.window.map(at);
    pen.fillStyle = 'rgba(217, 130, 43, 0.28)';
    pen.fillRect(from - devicePixelRatio, box.top, to - from + 3 * devicePixelRatio, box.height);
  }
  pen.strokeStyle = pen.fillStyle = ACCENT;
  pen.lineWidth = devicePixelRatio;
  pen.setLineDash([4 * devicePixelRatio, 3 * devicePixelRatio]);
  pen.font = `${10 * devicePixelRatio}px system-ui, sans-serif`;
  pen.textAlign = 'right';
  pen.textBaseline = 'bottom';
  for (const x of chart.changes.map(at).filter((x) => x >= box.left && x <= box.left + box.width)) {
    pen.beginPath();
    pen.moveTo(x, box.top);
    pen.lineTo(x, box.top + box.height);
    pen.stroke();
    pen.fillText(chart.changeLabel, x, box.top - 2);
  }
  pen.restore();
}
