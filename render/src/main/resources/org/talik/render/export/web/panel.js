// @ts-check

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Strings become text nodes, never markup. @param {string} tag @param {string} className @param {(Node | string)[]} children */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** Gathers the names of the layers that share something. @template T @param {Look[]} looks @param {(look: Look) => T[]} things @returns {[T, string][]} */
function shared(looks, things) {
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const look of looks) {
    for (const key of things(look).map((thing) => JSON.stringify(thing)))
      users.set(key, [...(users.get(key) ?? []), look.name]);
  }
  return [...users].map(([key, names]) => [
    JSON.parse(key),
    names.length > 3 ? `${names[0]} and ${names.length - 1} more` : names.join(", "),
  ]);
}

/** @param {Key} key @param {string} users @returns {HTMLElement[]} */
function legend({ title, ramp, ticks, swatches }, users) {
  const rows = swatches.map(({ text, colour }) => {
    const patch = element("i", "");
    patch.style.background = colour;
    return element("div", "swatch", patch, text);
  });
  if (ramp.length) {
    const bar = element("div", "ramp");
    bar.style.background = `linear-gradient(to right, ${ramp.join()})`;
    rows.push(
      bar,
      element(
        "div",
        "ticks",
        ...ticks.map(({ at, text }) => {
          const tick = element("span", "", text);
          tick.style.left = `${100 * at}%`;
          return tick;
        }),
      ),
    );
  }
  return [element("h2", "", title), element("p", "faint", users), ...rows];
}

/** Shows the legends and notes of some layers. @param {Look[]} looks @param {Page} page */
function explain(looks, page) {
  const title = "Interpretation";
  const keys = shared(looks, (look) => look.legends.filter((key) => key.title !== title));
  const swatches = looks
    .flatMap((look) => look.legends)
    .filter((key) => key.title === title)
    .flatMap((key) => key.swatches);
  if (swatches.length) keys.push([{ title, ramp: [], ticks: [], swatches }, ""]);
  byId("legends").replaceChildren(...keys.flatMap(([key, users]) => legend(key, users)));
  const notes = shared(looks, (look) => look.notes).map(([note, users]) => ({
    ...note,
    text: `${users}: ${note.text}`,
  }));
  byId("warnings").textContent = notes
    .filter((note) => note.warning)
    .map((note) => note.text)
    .join("\n");
  byId("notes").replaceChildren(
    ...[...notes.map((note) => note.text), `Coordinates: ${page.coordinates}`].map((text) =>
      element("p", "faint", text),
    ),
  );
}

/** @param {Look[]} offered @param {Set<string>} on the ids of those shown, which a switch changes @param {() => void} changed */
function offerLayers(offered, on, changed) {
  byId("layers").replaceChildren(
    ...offered.map((look) => {
      const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: on.has(look.id) });
      box.addEventListener("change", () => {
        on[box.checked ? "add" : "delete"](look.id);
        changed();
      });
      return element(
        "label",
        "",
        box,
        element("span", "", look.name, element("span", "faint", look.synthetic ? " (synthetic)" : "")),
      );
    }),
  );
}
