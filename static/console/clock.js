// The house's clock and the countdowns. They follow the time that the server last gave, never the browser's.

const SOON_SECONDS = 15 * 60;
const frankfurt = (options) => new Intl.DateTimeFormat("en-GB", { timeZone: "Europe/Berlin", ...options });
const DAY = frankfurt({ weekday: "short", day: "numeric", month: "short", year: "numeric" });
export const TIME = frankfurt({ timeStyle: "medium" });

let reading = null;

function houseTime(clock) {
  if (reading?.clock !== clock) reading = { clock, takenAt: Date.now() };
  const elapsed = "running" in clock.dataset ? Date.now() - reading.takenAt : 0;
  return Date.parse(clock.dataset.now) + elapsed;
}

function duration(seconds) {
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  if (hours >= 24) return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  return `${hours}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
}

function tick() {
  const clock = document.querySelector("[data-now]");
  const now = houseTime(clock);
  clock.querySelector("[data-clock-day]").textContent = DAY.format(now).replace(",", "");
  clock.querySelector("[data-clock-time]").textContent = TIME.format(now);
  for (const countdown of document.querySelectorAll("[data-countdown]")) {
    const left = Math.ceil((Date.parse(countdown.dataset.countdown) - now) / 1000);
    countdown.textContent = left >= 0 ? `in ${duration(left)}` : `${duration(-left)} ago`;
    countdown.classList.toggle("soon", left >= 0 && left <= SOON_SECONDS);
    countdown.classList.toggle("past", left < 0);
  }
}

tick();
setInterval(tick, 500);
document.addEventListener("htmx:afterSwap", tick);
