// Fetches the chart again and again while the server works through the day.
const PAUSE_MS = 300;
const place = document.querySelector("[data-day]");
try {
  do {
    const reply = await fetch(place.dataset.day, { redirect: "error" });
    if (!reply.ok) throw new Error(reply.statusText);
    place.innerHTML = await reply.text();
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  } while (place.querySelector("[data-unfinished]"));
} catch {
  document.querySelector("[data-day-lost]").hidden = false;
}
