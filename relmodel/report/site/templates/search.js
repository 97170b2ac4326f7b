// The site's search box. The index, PAGES, is written above this line,
// since a page that is opened from a disk may not fetch a file.
const root = document.currentScript.dataset.root;
const form = document.querySelector("form[role=search]");
const box = form.querySelector("input");
const results = form.querySelector(".results");
const MOST_RESULTS = 30;

// A term matches at the start of a word, so that "RN" does not find "learning" and "5.1" does not find "15.1".
function matchers(query) {
  return query.split(/[\s,]+/).filter(Boolean).map((term) => {
    const start = "(^|[^a-z0-9.])" + term.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
    return { prefix: new RegExp(start, "i"), whole: new RegExp(start + "($|[^a-z0-9_])", "i") };
  });
}

function score(term, text) {
  return term.whole.test(text) ? 3 : term.prefix.test(text) ? 1 : 0;
}

function hit(page, terms, query) {
  const heading = `${page.name} ${page.title} ${page.cite}`;
  const parts = page.parts.map((part) => part.join(" "));
  const inHeading = terms.map((term) => score(term, heading));
  const inParts = terms.map((term) => Math.max(0, ...parts.map((text) => score(term, text))));
  if (terms.some((_, i) => !inHeading[i] && !inParts[i])) return null;
  const rest = terms.filter((_, i) => !inHeading[i]);
  const partScores = parts.map((text) => rest.reduce((sum, term) => sum + score(term, text), 0));
  const part = rest.length ? page.parts[partScores.indexOf(Math.max(...partScores))] : null;
  const total = terms.reduce((sum, _, i) => sum + Math.max(2 * inHeading[i], inParts[i]), 0);
  return { page, part, total: total + (page.name.toLowerCase() === query.toLowerCase() ? 10 : 0) };
}

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function link({ page, part }) {
  const anchor = element("a", page.title);
  anchor.href = `${root}models/${page.file}${part ? "#" + part[0] : ""}`;
  anchor.append(element("small", [page.name, part ? part[1] || part[0] : page.cite].filter(Boolean).join(" \u00b7 ")));
  return anchor;
}

function search() {
  const query = box.value.trim();
  const terms = matchers(query);
  const hits = PAGES.map((page) => hit(page, terms, query)).filter(Boolean).sort((a, b) => b.total - a.total);
  results.replaceChildren(...hits.slice(0, MOST_RESULTS).map(link));
  if (!hits.length) results.append(element("p", "Nothing matches."));
  if (hits.length > MOST_RESULTS) results.append(element("p", `And ${hits.length - MOST_RESULTS} more. Add a word.`));
  results.hidden = !terms.length;
}

form.hidden = false;
box.addEventListener("input", search);
box.addEventListener("focus", search);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!results.hidden) results.querySelector("a")?.click();
});
form.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [box, ...results.querySelectorAll("a")];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  }
  if (event.key === "Escape") results.hidden = true;
});
document.addEventListener("click", (event) => {
  if (event.target !== box) results.hidden = true;
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && document.activeElement !== box) {
    event.preventDefault();
    box.focus();
  }
});
