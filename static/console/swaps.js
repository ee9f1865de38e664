// Replacing part of a page loses neither the keyboard's place nor how far a table was scrolled.

const STOPS = "a[href], button, summary, [tabindex]";
const places = new WeakMap();

// The links of a list change their address as it is sorted and paged, so a stop is known by its words.
const wordsOf = (stop) => (stop.matches("div") ? "" : (stop.ariaLabel ?? stop.textContent));
const stopsCalled = (words, part) => [...part.querySelectorAll(STOPS)].filter((stop) => wordsOf(stop) === words);
const scrollers = (part) => [...part.querySelectorAll(".table-responsive")];

document.addEventListener("htmx:beforeSwap", ({ detail: { target } }) => {
  const focused = document.activeElement;
  const words = target.contains(focused) ? wordsOf(focused) : null;
  places.set(target, {
    words,
    index: stopsCalled(words, target).indexOf(focused),
    scrolled: scrollers(target).map((each) => each.scrollLeft),
  });
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  const place = places.get(target);
  if (!place) return;
  scrollers(target).forEach((each, index) => (each.scrollLeft = place.scrolled[index] ?? 0));
  if (place.index < 0 || document.activeElement !== document.body) return;
  (stopsCalled(place.words, target)[place.index] ?? target.querySelector(STOPS))?.focus({ preventScroll: true });
});

// A list's address names only the filters that are set.
document.addEventListener("htmx:configRequest", ({ detail: { elt, formData } }) => {
  if (!elt.matches(".filters")) return;
  for (const name of new Set(formData.keys())) {
    if (formData.getAll(name).every((value) => value === "")) formData.delete(name);
  }
});
