// Marks the places in the original that values were read from.

const original = document.getElementById("original");
const PADDING = 1.5;
let marks = new Map();

function draw(place) {
  if (place.box) {
    const svg = original.querySelector(`#page-${place.page} svg`);
    if (!svg) return [];
    const [left, top, right, bottom] = place.box;
    const rect = svg.appendChild(document.createElementNS(svg.namespaceURI, "rect"));
    rect.setAttribute("x", left - PADDING);
    rect.setAttribute("y", top - PADDING);
    rect.setAttribute("width", right - left + 2 * PADDING);
    rect.setAttribute("height", bottom - top + 2 * PADDING);
    return [rect];
  }
  const spot = place.cell ? `[data-cell="${CSS.escape(place.cell)}"]` : `[data-line="${place.line}"]`;
  return [...original.querySelectorAll(spot)];
}

/** Marks every reading's places. Clicking a mark calls `choose` with its reading. */
export function markAll(readings, choose) {
  original.querySelectorAll("rect").forEach((rect) => rect.remove());
  original.querySelectorAll(".cited").forEach((mark) => mark.classList.remove("cited"));
  marks = new Map(readings.map((reading) => [reading, JSON.parse(reading.dataset.places).flatMap(draw)]));
  marks.forEach((own) => own.forEach((mark) => mark.classList.add("cited")));
  original.onclick = (event) => {
    const mark = event.target.closest(".cited");
    if (mark) choose(readings.find((reading) => marks.get(reading).includes(mark)));
  };
}

/** Highlights a reading's places, if there is a reading, and brings the first into view. */
export function highlight(reading, scroll = true) {
  original.querySelectorAll(".shown").forEach((mark) => mark.classList.remove("shown"));
  const own = marks.get(reading) ?? [];
  own.forEach((mark) => mark.classList.add("shown"));
  if (!own.length || !scroll) return;
  const box = own[0].getBoundingClientRect();
  const pane = original.getBoundingClientRect();
  // The page stays still while the eye runs down a table.
  if (box.top < pane.top + 40 || box.bottom > pane.bottom - 40) {
    original.scrollTop += box.top - pane.top - Math.max(0, pane.height - box.height) / 3;
  }
  if (box.left < pane.left || box.right > pane.right) original.scrollLeft += box.left - pane.left - 20;
}

export const scrollSheet = (direction) => original.scrollBy(0, direction * original.clientHeight * 0.8);
export const zoom = () => original.classList.toggle("zoomed");
