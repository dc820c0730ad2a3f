// The inputs of a job for comparing: what its case gives, and the defaults that stood in for the rest.

import { asTyped, isPlain, leaves } from "../data.js";
import { Form } from "../form/form.js";
import { shown } from "../form/hints.js";
import { shapeOf } from "../form/schema.js";
import { number } from "../language.js";
import { unitName } from "../terms.js";

const MOST_INPUTS = 3000; // a study's table may have millions

function cellOf(value, place) {
  if (typeof value === "number") return { value, text: number(value, 6) };
  const isWorded = place && ["choice", "flag"].includes(shapeOf(place.schema));
  return { text: isWorded ? shown(value) : asTyped(value) };
}

/** {entries, complete}: a Map by path, as `paired` takes it, and whether it holds every input. */
export async function inputEntries(data, assumptions) {
  const form = await Form.describing(data);
  const places = new Map(form.places.map((place) => [place.path, place]));
  const entries = new Map();
  const add = (path, value, assumed) => {
    const place = places.get(path);
    const unit = typeof value === "number" ? unitName(place?.schema["x-unit"] ?? "") : "";
    const cell = { ...cellOf(value, place), assumed };
    entries.set(path, { label: place?.title ?? path, detail: place?.trail.slice(0, -1).join(" › "), unit, cell });
  };
  for (const [keys, value] of leaves(data, (item, list) => list !== "fuels" && item.name)) {
    if (entries.size >= MOST_INPUTS) return { entries, complete: false };
    if (value !== null) add(keys.join("."), value, false);
  }
  for (const { path, value } of assumptions) {
    if (isPlain(value) && value != null && !entries.has(path)) add(path, value, true);
  }
  return { entries, complete: true };
}
