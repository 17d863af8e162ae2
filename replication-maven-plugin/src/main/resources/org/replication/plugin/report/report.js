// The page is whole without this; it adds filtering, tracing and enlarging.
"use strict";
const PAGE = 25;
const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));
const byId = (id) => document.getElementById(id);

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function show(...content) {
  const close = make("button", "Close");
  const dialog = make("dialog", close, ...content);
  dialog.addEventListener("click", (event) => {
    if (event.target === close || event.target === dialog || event.target.closest("a")) dialog.close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

function filterClaims() {
  const rows = all(".claims tbody tr");
  const texts = rows.map((row) => all("b, small, span", row).map((part) => part.textContent).join(" ").toLowerCase());
  let limit = PAGE;
  function update() {
    const words = byId("search").value.toLowerCase().split(/\s+/);
    const status = byId("status").value;
    let matches = 0;
    rows.forEach((row, i) => {
      const match = (status === "all" || row.dataset.status === status) && words.every((word) => texts[i].includes(word));
      row.hidden = !match || ++matches > limit;
    });
    byId("shown").textContent = matches > limit ? `First ${limit} of ${matches}` : `${matches} of ${rows.length}`;
    byId("more").hidden = matches <= limit;
  }
  function restart() {
    limit = PAGE;
    update();
  }
  byId("search").addEventListener("input", restart);
  byId("status").addEventListener("input", restart);
  byId("more").addEventListener("click", () => {
    limit *= 4;
    update();
  });
  all(".tile").forEach((tile) => tile.addEventListener("click", () => {
    byId("status").value = tile.dataset.status;
    restart();
  }));
  update();
}

// Lists the steps that a result came through, last first, and the files that they began with.
function trace(link) {
  const steps = new Set([byId(link.hash.slice(1))]);
  for (const step of steps) {
    (step.dataset.after || "").split(" ").map((number) => byId("step-" + number)).filter(Boolean).forEach((s) => steps.add(s));
  }
  const groups = new Map();
  const sources = new Map();
  for (const step of steps) {
    if (!groups.has(step.dataset.name)) groups.set(step.dataset.name, []);
    groups.get(step.dataset.name).push(step);
    all(".source", step).forEach((file) => sources.set(file.textContent, file.cloneNode(true)));
  }
  const items = Array.from(groups, ([name, members]) => {
    const anchor = make("a", members.length > 1 ? `${name} × ${members.length}` : members[0].querySelector("b").textContent);
    anchor.href = "#" + members[0].id;
    return make("li", anchor, " ", members[0].querySelector("code").cloneNode(true));
  });
  show(make("h3", link.closest("tr, figure").querySelector("b").textContent), make("p", link.title),
    make("h3", "Comes through these steps"), make("ol", ...items),
    make("h3", "Rests on these files"), make("ul", ...sources.values()));
}

function reveal() {
  const target = byId(location.hash.slice(1));
  for (let box = target && target.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  if (target) target.scrollIntoView();
}

if (byId("search")) filterClaims();
document.addEventListener("click", (event) => {
  const link = event.target.closest("a.trace[href^='#step']");
  if (link) {
    event.preventDefault();
    trace(link);
  }
});
all(".preview[tabindex]").forEach((preview) => {
  const enlarge = () => show(preview.previousElementSibling.cloneNode(true), preview.cloneNode(true));
  preview.addEventListener("click", enlarge);
  preview.addEventListener("keyup", (event) => event.key === "Enter" && enlarge());
});
all(".graph a").forEach((box) => box.addEventListener("mouseenter", () => all(".graph path").forEach((path) =>
  path.classList.toggle("near", [path.dataset.from, path.dataset.to].includes(box.dataset.name)))));
window.addEventListener("hashchange", reveal);
reveal();
