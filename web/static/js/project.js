// Takes a folder that is dropped or chosen, sends the files that may matter, and shows how far it is.

import { offerFolder } from "./upload.js";

const ACTION = "/check/project";
const form = () => document.querySelector(`form[action="${ACTION}"]`);
const chooser = () => document.getElementById("file");
const status = () => document.getElementById("sending");
const { extensions, fetched, ...words } = status().dataset;
const WANTED = new RegExp(`\\.(?:${extensions})$`, "i");
const SKIPPED = new RegExp(`(?:^|/)(?:\\.|(?:${fetched})(?:/|$))`);

function ready() {
  chooser().addEventListener("change", (event) => {
    if (event.isTrusted) take([...chooser().files].map((file) => named(file, file.webkitRelativePath || file.name)));
  });
  form().addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    send();
  });
}

const named = (file, path) => new File([file], path);
const inFolder = (path) => path.slice(path.indexOf("/") + 1);

async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve) => entry.file(resolve, () => resolve(null)));
    return file ? [named(file, entry.fullPath.slice(1))] : [];
  }
  const reader = entry.createReader();
  const files = [];
  // A reader gives a hundred entries at a time.
  const next = () => new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
  for (let batch = await next(); batch.length; batch = await next()) {
    for (const child of batch) if (!SKIPPED.test(child.name)) files.push(...(await filesIn(child)));
  }
  return files;
}

// On the home page there is nothing else to fill in, so the files are sent at once.
function take(files) {
  const wanted = files.length === 1 && !files[0].name.includes("/")
    ? files
    : files.filter((file) => WANTED.test(file.name) && !SKIPPED.test(inFolder(file.name)));
  const transfer = new DataTransfer();
  wanted.forEach((file) => transfer.items.add(file));
  chooser().files = transfer.files;
  chooser().dispatchEvent(new Event("change"));
  status().textContent = wanted.length ? "" : words.nothing;
  if (wanted.length && form().closest(".drop") && form().reportValidity()) send();
}

function send() {
  const progress = form().querySelector("progress");
  const request = new XMLHttpRequest();
  progress.hidden = false;
  request.upload.addEventListener("progress", ({ loaded, total }) => {
    Object.assign(progress, { max: total, value: loaded });
    status().textContent = words.sending.replace("#", Math.floor((100 * loaded) / total));
  });
  request.upload.addEventListener("load", () => {
    progress.removeAttribute("value");
    status().textContent = words.checking;
  });
  request.addEventListener("error", () => {
    progress.hidden = true;
    status().textContent = words.noAnswer;
  });
  request.addEventListener("load", () => {
    if (new URL(request.responseURL).pathname !== ACTION) return location.assign(request.responseURL);
    // The form came back with a question or a refusal.
    document.querySelector("main").replaceWith(request.response.querySelector("main"));
    document.title = request.response.title;
    scrollTo(0, 0);
    if (form()) {
      offerFolder();
      ready();
    }
  });
  request.responseType = "document";
  request.open("POST", ACTION);
  request.setRequestHeader("Accept", "text/html");
  request.send(new FormData(form()));
}

const mayDrop = (event) => event.dataTransfer.types.includes("Files") && form() && !chooser().matches(":disabled");
document.addEventListener("dragover", (event) => {
  if (!mayDrop(event)) return;
  event.preventDefault();
  form().classList.add("dropping");
});
document.addEventListener("dragleave", () => form()?.classList.remove("dropping"));
document.addEventListener("drop", async (event) => {
  if (!mayDrop(event)) return;
  event.preventDefault();
  form().classList.remove("dropping");
  status().textContent = words.listing;
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  take((await Promise.all(entries.map(filesIn))).flat());
});
window.addEventListener("pageshow", () => status()?.replaceChildren());

ready();
