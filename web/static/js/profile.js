// Puts a plot with zoom and hover in the place of a run's drawing, and takes its colours from it.
import uPlot from "/static/uplot/dist/uPlot.esm.js";

const HEIGHT = 420;
const SMALLEST_MARK = 10;
const HEADROOM_C = 15;

const drawing = document.querySelector("svg.profile");
const tone = (name) => getComputedStyle(drawing).getPropertyValue(`--${name}`);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// uPlot needs each time once. Readings that share one are set a hair apart, so that none is lost.
function columns({ points }) {
  let last = -Infinity;
  return [points.map(([s]) => (last = Math.max(s, last + 1e-5))), points.map(([, celsius]) => celsius)];
}

// Thinned probes keep different times, so each shows its own nearest reading.
function nearest(u, series, index) {
  const [times, values] = [u.data[0], u.data[series]];
  if (series === 0 || values[index] !== undefined) return index;
  let [before, after] = [index, index];
  while (before >= 0 && values[before] === undefined) before--;
  while (after < times.length && values[after] === undefined) after++;
  if (before < 0 || after === times.length) return index;
  return times[index] - times[before] <= times[after] - times[index] ? before : after;
}

function annotate(u, { bands, levels, marks }) {
  const { ctx, bbox } = u;
  const px = devicePixelRatio;
  const x = (seconds) => u.valToPos(seconds, "x", true);
  const y = (celsius) => u.valToPos(celsius, "y", true);
  const right = bbox.left + bbox.width;
  const write = (text, colour, align, left, baseline) => {
    Object.assign(ctx, { fillStyle: tone(colour), textAlign: align, strokeStyle: tone("surface"), lineWidth: 4 * px, lineJoin: "round" });
    ctx.setLineDash([]);
    ctx.strokeText(text, left, baseline);
    ctx.lineWidth = 1.2 * px;
    ctx.fillText(text, left, baseline);
  };
  const shade = (colour, ...box) => {
    Object.assign(ctx, { fillStyle: tone(colour), globalAlpha: 0.11 });
    ctx.fillRect(...box);
    ctx.globalAlpha = 1;
  };
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  Object.assign(ctx, { font: `${11 * px}px system-ui`, textBaseline: "alphabetic", lineWidth: 1.2 * px });
  for (const { low, high, text } of bands) {
    shade("pass", bbox.left, y(high), bbox.width, y(low) - y(high));
    write(text, "faint", "right", right - 6 * px, y(high) + 12 * px);
  }
  for (const { kind, celsius, text } of levels) {
    const melts = kind === "liquidus";
    ctx.strokeStyle = tone(melts ? "faint" : "fail");
    ctx.setLineDash(melts ? [6 * px, 4 * px] : []);
    ctx.stroke(new Path2D(`M${bbox.left} ${y(celsius)}H${right}`));
    write(text, "faint", "left", bbox.left + 6 * px, y(celsius) + (melts ? 12 : -4) * px);
  }
  ctx.setLineDash([]);
  ctx.font = `bold ${13 * px}px system-ui`;
  for (const { from, to, low, high, label_at, finding, verdict } of marks) {
    const width = Math.max(SMALLEST_MARK * px, x(to) - x(from));
    const height = Math.max(SMALLEST_MARK * px, y(low) - y(high));
    const box = [(x(from) + x(to) - width) / 2, (y(low) + y(high) - height) / 2, width, height];
    shade(verdict, ...box);
    ctx.strokeStyle = tone(verdict);
    ctx.strokeRect(...box);
    write(finding, verdict, "left", x(to) + 7 * px, y(label_at) + 4 * px);
  }
  ctx.restore();
}

function show(run) {
  const curves = drawing.querySelectorAll(".probe");
  const axis = (unit) => ({
    stroke: () => tone("faint"),
    grid: { stroke: () => tone("rule"), width: 1 },
    ticks: { show: false },
    values: (u, ticks) => ticks.map((tick) => `${tick} ${unit}`),
  });
  const reading = (unit) => (u, value) => (value == null ? "–" : `${value.toFixed(1)} ${unit}`);
  const levels = run.levels.map((level) => level.celsius);
  const holder = element("div", { className: "profile-live" });
  drawing.after(holder);
  const plot = new uPlot({
    width: holder.clientWidth,
    height: HEIGHT,
    scales: {
      x: { time: false },
      y: { range: (u, min, max) => [Math.min(min ?? Infinity, ...levels) - 5, Math.max(max ?? 0, ...levels) + HEADROOM_C] },
    },
    axes: [{ ...axis("s"), space: 70 }, { ...axis("°C"), size: 56 }],
    legend: { markers: { dash: (u, series) => (u.series[series].dash ? "dashed" : "solid") } },
    cursor: { dataIdx: nearest },
    series: [
      { label: "Time", value: reading("s") },
      ...run.probes.map(({ name }, i) => ({
        label: name,
        value: reading("°C"),
        width: 1.6,
        points: { show: false },
        stroke: () => getComputedStyle(curves[i]).color,
        dash: curves[i].classList.contains("dashed") ? [6, 3] : undefined,
      })),
    ],
    hooks: { draw: [(u) => annotate(u, run)], setScale: [(u) => (whole.disabled = !zoomed(u))] },
  }, uPlot.join(run.probes.map(columns)), holder);

  const zoomed = (u) => u.scales.x.min > u.data[0][0] || u.scales.x.max < u.data[0].at(-1);
  const whole = element("button", { type: "button", onclick: () => plot.setData(plot.data) }, "Whole run");
  holder.append(
    element("div", { className: "actions" }, whole, element("small", {}, "Drag across the plot to zoom. Click a probe's name to hide it.")),
    element("ul", { className: "profile-marks" }, ...run.marks.map(({ finding, verdict, text }) =>
      element("li", { className: verdict }, element("a", { href: `#finding-${finding}` }, `${finding} ${verdict}: ${text}`)))));
  new ResizeObserver(() => holder.clientWidth && plot.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => plot.redraw());
}

const answer = await fetch(`/api/v1/reports/${location.pathname.split("/")[2]}/plot`);
if (answer.ok) {
  const run = await answer.json();
  document.head.append(element("link", { rel: "stylesheet", href: "/static/uplot/dist/uPlot.min.css", onload: () => show(run) }));
}
