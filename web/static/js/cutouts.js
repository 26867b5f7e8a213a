// Shows, beside each reading that was recognised in a picture, the piece of the page that it came from.

/** In points. It takes in the arrow or axis that a figure belongs to. */
const MARGIN = { x: 34, y: 16 };
const PIXELS_A_POINT = 2;

function element(parent, name, attributes) {
  const child = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  Object.entries(attributes).forEach(([key, value]) => child.setAttribute(key, value));
  return child;
}

function cutOut(reading) {
  const places = JSON.parse(reading.dataset.places).filter((place) => place.method === "picture" && place.box);
  const leaf = places.length && document.querySelector(`#page-${places[0].page} .leaf`);
  if (!leaf) return;
  const boxes = places.filter((place) => place.page === places[0].page).map((place) => place.box);
  const edge = (pick, side) => pick(...boxes.map((box) => box[side]));
  const [x, y] = [edge(Math.min, 0) - MARGIN.x, edge(Math.min, 1) - MARGIN.y];
  const [width, height] = [edge(Math.max, 2) + MARGIN.x - x, edge(Math.max, 3) + MARGIN.y - y];
  const svg = element(reading, "svg", {
    class: "cut-out",
    viewBox: `${x} ${y} ${width} ${height}`,
    width: width * PIXELS_A_POINT,
    role: "img",
    "aria-label": places.map((place) => place.text).join(", "),
  });
  const size = leaf.querySelector("svg").viewBox.baseVal;
  element(svg, "image", { href: leaf.querySelector("img").src, width: size.width, height: size.height });
  for (const [left, top, right, bottom] of boxes) {
    element(svg, "rect", { x: left - 2, y: top - 2, width: right - left + 4, height: bottom - top + 4 });
  }
}

export const addCutOuts = (readings) => readings.forEach(cutOut);
