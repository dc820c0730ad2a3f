// The inputs of a job for comparing: what its case gives, and the defaults that stood in for the rest.

import { asTyped, fromTyped, isPlain, leaves, splitUnit } from "../data.js";
import { Form } from "../form/form.js";
import { shown } from "../form/hints.js";
import { shapeOf } from "../form/schema.js";
import { number } from "../language.js";
import { unitName } from "../terms.js";

const MOST_INPUTS = 3000; // a study's table may have millions

/** A number keeps the unit in which it is written: only the service converts. */
function cellOf(value, place, digits) {
  const [numeral, written] = splitUnit(asTyped(value));
  const figure = written ? fromTyped(numeral) : value;
  if (typeof figure === "number") {
    const unit = unitName(written || (place?.schema["x-unit"] ?? ""));
    return { value: figure, unit, text: `${number(figure, digits)} ${unit}`.trim() };
  }
  const isWorded = place && ["choice", "flag"].includes(shapeOf(place.schema));
  return { text: isWorded ? shown(value) : asTyped(value) };
}

/**
 * {entries, complete, inherit}: a Map by path, as `paired` takes it, and whether it holds every input.
 * `inherit(paths)` adds what the catalog supplies at those of the paths that the case leaves out.
 */
export async function inputEntries(data, assumptions) {
  const form = await Form.describing(data);
  const places = new Map(form.places.map((place) => [place.path, place]));
  const entries = new Map();
  const add = (path, value, assumed) => {
    const place = places.get(path);
    const cell = { ...cellOf(value, place, assumed ? 4 : 12), assumed };
    entries.set(path, { label: place?.title ?? path, detail: place?.trail.slice(0, -1).join(" › "), cell });
  };
  const inherit = (paths) => {
    for (const path of paths) {
      const value = places.get(path)?.inherited;
      if (value != null && isPlain(value) && !entries.has(path)) add(path, value, true);
    }
  };
  for (const [keys, value] of leaves(data, (item, list) => list !== "fuels" && item.name)) {
    if (entries.size >= MOST_INPUTS) return { entries, inherit, complete: false };
    if (value !== null) add(keys.join("."), value, false);
  }
  for (const { path, value } of assumptions) {
    const isDecision = path.startsWith("advice."); // these are compared as results
    if (isPlain(value) && value != null && !isDecision && !entries.has(path)) add(path, value, true);
  }
  return { entries, inherit, complete: true };
}
