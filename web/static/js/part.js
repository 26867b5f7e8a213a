// Filters a part's parameters as one types.

const filter = document.getElementById("filter");
const shown = document.getElementById("shown");
const all = shown.textContent;
const parameters = [...document.querySelectorAll(".parameters tbody")];

function apply() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const parameter of parameters) {
    const text = `${parameter.dataset.names} ${parameter.textContent}`.toLowerCase();
    parameter.hidden = !words.every((word) => text.includes(word));
  }
  for (const group of document.querySelectorAll(".group")) {
    group.hidden = !group.querySelector("tbody:not([hidden])");
  }
  const count = parameters.filter((parameter) => !parameter.hidden).length;
  shown.textContent = words.length ? `${count} of ${all}` : all;
}

filter.hidden = false;
filter.addEventListener("input", apply);

// A link within the page may point at a row that the filter hides.
document.addEventListener("click", (event) => {
  if (event.target.closest("a[href^='#']")) {
    filter.value = "";
    apply();
  }
});

const chosen = document.querySelector("#variants [aria-current]");
if (chosen) document.getElementById("variants").scrollTop = chosen.offsetTop - 3 * chosen.offsetHeight;
