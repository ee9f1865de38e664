// When the clock has arrived the page is loaded again. One that holds a form refreshes only its panels.

document.addEventListener("arrived", () => {
  if (document.querySelector("main form[method='post'] :is(input:not([type='hidden']), select, textarea)")) {
    htmx.trigger(document.body, "refresh");
  } else {
    location.reload();
  }
});
