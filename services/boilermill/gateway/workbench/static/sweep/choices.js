// What a sweep of a case can vary, and what it can plot.

import { asTyped, isNumeral, leaves, splitUnit } from "../data.js";
import { Form } from "../form/form.js";
import { shapeOf } from "../form/schema.js";
import { say } from "../language.js";
import { figureAt, figures, unitName, word } from "../terms.js";

const USUAL_OUTPUTS = [
  "boiler.efficiency",
  "boiler.fuel_flow",
  "mill.inlet_temperature",
  "bed.temperature",
  "bed.air_flow",
  "bed.area",
  "mill.outlet_temperature",
  "mill.inlet_agent",
  "boiler.exit_gas_temperature",
  "advice.exit_gas_temperature.value",
  "advice.hot_air_temperature.value",
  "combustion.lhv",
  "combustion.theoretical_air",
];
const NOT_FIGURES = ["assumptions", "warnings", "convergence", "case"];
const SPREAD = 0.1;

/** {path, label, group, unit, now, from, to} of each number of the case, be it given or not. */
export async function inputsOf(data, assumptions) {
  const form = await Form.describing(data, assumptions);
  const isNumber = (place) => shapeOf(place.schema) === "number" && !place.schema["x-words"]?.includes(place.value);
  return form.places.filter(isNumber).map((place) => {
    const now = place.value ?? place.inherited ?? form.assumed(place)?.value ?? place.schema.default;
    const group = place.trail.slice(0, -1).join(" › ") || say("Case", "Исходные данные");
    return { path: place.path, label: place.title, group, unit: place.schema["x-unit"], now, ...around(now, place.schema) };
  });
}

/** A first range, in the unit in which the value is written. */
function around(now, { minimum, exclusiveMinimum, maximum, type }) {
  const [numeral, unit] = splitUnit(asTyped(now));
  const value = isNumeral(numeral) ? Number(numeral.replace(",", ".")) : NaN;
  if (!value) return { from: "", to: "" };
  const end = (factor) => {
    const number = Number((value * factor).toPrecision(3));
    if (unit) return `${number} ${unit}`;
    return String(Math.min(Math.max(type.includes("integer") ? Math.round(number) : number, minimum ?? exclusiveMinimum), maximum));
  };
  return { from: end(1 - SPREAD), to: end(1 + SPREAD) };
}

/** {path, label, group} of each number in a result. Without one, of those that such a case may have. */
export function outputsOf(data, result) {
  if (!result) return likelyOutputs(data);
  const nameOf = (item, list) => list !== "fuels" && (item.code ?? item.name);
  const numbers = [...leaves(result, nameOf)].filter(([keys, value]) => typeof value === "number" && !NOT_FIGURES.includes(keys[0]));
  return numbers.map(([keys]) => described(keys, result.combustion?.unit)).filter(Boolean);
}

function likelyOutputs(data) {
  const roots = ["combustion", ...Object.keys(data)];
  const known = figures().filter(({ keys, unit }) => unit && roots.includes(keys[0]) && !keys.includes("*"));
  return known.map(({ keys }) => described(keys));
}

function described(keys, fuelUnit) {
  const figure = figureAt(keys);
  if (!figure || figure.keys.at(-1) === "*") return null; // such as the rows of the enthalpy table
  const titles = keys.slice(0, -1).map((key, depth) => {
    if (figure.keys[depth] !== "*") return figureAt(keys.slice(0, depth + 1))?.label;
    return /^\d+$/.test(key) ? `${say("no.", "№")} ${Number(key) + 1}` : word(key);
  });
  const ownUnit = keys[0] !== "fuels" || !figure.unit.includes("{fuel}"); // each fuel has its own
  const unit = ownUnit && unitName(figure.unit.replace("{fuel}", fuelUnit === "m3" ? "m³" : "kg"));
  return { path: keys.join("."), label: unit ? `${figure.label}, ${unit}` : figure.label, group: titles.filter(Boolean).join(" › ") };
}

export function usualOutputs(outputs) {
  const known = USUAL_OUTPUTS.filter((path) => outputs.some((output) => output.path === path));
  return known.slice(0, 4);
}
