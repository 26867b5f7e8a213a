// Zoom and hover for a run's plot. The server draws each stretch, as it does for the PDF.
import { words } from "./words.js";

const SHORTEST_DRAG_PX = 8;

const id = location.pathname.split("/")[2];
const still = document.querySelector("svg.profile");
const { probes } = await (await fetch(`/api/v1/reports/${id}/plot`)).json();
const faded = new Set();
let [asked, shown, dragStart] = [{}, null, null];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const plot = element("div", { className: "plot" });
const chosen = element("div", { className: "chosen" });
const readout = element("output", {});
const whole = element("button", { type: "button", onclick: () => draw({}) }, words.wholeRun);
const marks = [...still.querySelectorAll("a")].map((mark) =>
  element("li", { className: mark.classList.value },
    element("a", { href: mark.getAttribute("href") }, mark.querySelector("title").textContent)));
still.after(element("div", { className: "profile-live" }, plot, readout,
  element("div", { className: "actions" }, whole, element("small", {}, words.zoomHelp)),
  element("ul", { className: "profile-marks" }, ...marks)));

async function draw(stretch) {
  const answer = await fetch(`/reports/${id}/stretch?${new URLSearchParams({ ...stretch, width: plot.clientWidth })}`);
  if (!answer.ok) return;
  [asked, shown] = [stretch, await answer.json()];
  plot.innerHTML = shown.svg;
  whole.disabled = !("from" in stretch);
  plot.querySelectorAll(".key").forEach((key, i) => {
    const paint = () => [key, key.previousSibling].forEach((shape) => shape.classList.toggle("off", faded.has(i)));
    key.onclick = () => paint(faded.delete(i) || faded.add(i));
    paint();
  });
}

function secondsAt(clientX) {
  const { left, width } = plot.querySelector(".grid").getBoundingClientRect();
  return shown.from + ((shown.to - shown.from) * (clientX - left)) / width;
}

// Thinned probes keep different times, so each shows its own nearest reading.
function readings(seconds) {
  return probes.map(({ name, points }) => {
    const [, celsius] = points.reduce((a, b) => (Math.abs(b[0] - seconds) < Math.abs(a[0] - seconds) ? b : a));
    return `${name} ${celsius?.toFixed(1) ?? "–"} °C`;
  });
}

plot.onpointerdown = ({ clientX }) => (dragStart = clientX);
plot.onpointermove = ({ clientX }) => {
  if (!shown) return;
  const seconds = secondsAt(clientX);
  readout.value = [`${seconds.toFixed(1)} s`, ...readings(seconds)].join(" · ");
  if (dragStart === null) return;
  chosen.style.left = `${Math.min(dragStart, clientX) - plot.getBoundingClientRect().left}px`;
  chosen.style.width = `${Math.abs(clientX - dragStart)}px`;
  plot.append(chosen);
};
plot.onpointerup = plot.onpointerleave = ({ clientX }) => {
  if (shown && dragStart !== null && Math.abs(clientX - dragStart) >= SHORTEST_DRAG_PX) {
    const [from, to] = [dragStart, clientX].map(secondsAt).sort((a, b) => a - b);
    draw({ from, to });
  }
  dragStart = null;
  chosen.remove();
};

let drawnWidth = 0;
new ResizeObserver(() => {
  if (plot.clientWidth && plot.clientWidth !== drawnWidth) draw(asked);
  drawnWidth = plot.clientWidth;
}).observe(plot);
