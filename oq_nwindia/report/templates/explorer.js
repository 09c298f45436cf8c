"use strict";
// A map on which a click shows a site's hazard curve and spectra. Names are only ever set as text.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const LINES = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"];
const shown = (value) => (value === null ? "beyond the levels" : value.toPrecision(3));
const extent = (values) =>
  values.reduce(([a, b], v) => (v === null ? [a, b] : [Math.min(a, v), Math.max(b, v)]), [1e30, -1e30]);

function add(parent, tag, attributes, text) {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

function ticks([low, high], isLog) {
  const values = [];
  if (isLog) {
    for (let p = Math.ceil(Math.log10(low) - 1e-9); p <= Math.log10(high) + 1e-9; p++) values.push(+`1e${p}`);
    return values;
  }
  const power = 10 ** Math.floor(Math.log10((high - low) / 3));
  const step = power * [1, 2, 5, 10].find((n) => (high - low) / (n * power) <= 6);
  for (let i = Math.ceil(low / step); i * step <= high; i++) values.push(+(i * step).toPrecision(8));
  return values;
}

// Clears an SVG, draws its axes, and returns the functions that place values on them.
function frame(svg, width, height, across, up) {
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${width + 70} ${height + 48}`);
  const scale = ({ range, isLog }, from, to) => {
    const f = isLog ? Math.log : (v) => v;
    return (v) => from + ((f(v) - f(range[0])) / (f(range[1]) - f(range[0]))) * (to - from);
  };
  const x = scale(across, 60, 60 + width), y = scale(up, 8 + height, 8);
  for (const v of ticks(across.range, across.isLog)) {
    add(svg, "path", { d: `M${x(v)} 8v${height}`, stroke: "#e3e7eb" });
    add(svg, "text", { x: x(v), y: height + 23, "text-anchor": "middle" }, v);
  }
  for (const v of ticks(up.range, up.isLog)) {
    add(svg, "path", { d: `M60 ${y(v)}h${width}`, stroke: "#e3e7eb" });
    add(svg, "text", { x: 56, y: y(v) + 4, "text-anchor": "end" }, v && Math.abs(v) < 1e-3 ? v.toExponential() : v);
  }
  add(svg, "rect", { x: 60, y: 8, width, height, fill: "none", stroke: "#8894a0" });
  add(svg, "text", { x: 60 + width / 2, y: height + 42, "text-anchor": "middle" }, across.title);
  add(svg, "text", { transform: `translate(12 ${8 + height / 2}) rotate(-90)`, "text-anchor": "middle" }, up.title);
  return { x, y };
}

function line(svg, points, stroke, width) {
  add(svg, "polyline", { points: points.join(" "), fill: "none", stroke, "stroke-width": width });
}

function buildMap() {
  const svg = byId("map");
  const padded = (values) => extent(values).map((v, i) => v + (i ? 0.6 : -0.4));
  const lon = padded(data.lon), lat = padded(data.lat);
  const shape = (lat[1] - lat[0]) / ((lon[1] - lon[0]) * Math.cos(((lat[0] + lat[1]) * Math.PI) / 360));
  const width = Math.min(400, 480 / shape);
  const { x, y } = frame(svg, width, width * shape, { range: lon, title: "Longitude (°)" }, { range: lat, title: "Latitude (°)" });
  const [w, h] = data.step ? [x(data.step[0]) - x(0) + 0.4, y(0) - y(data.step[1]) + 0.4] : [13, 13];
  const box = (i) => ({ x: x(data.lon[i]) - w / 2, y: y(data.lat[i]) - h / 2, width: w, height: h, rx: data.step ? 0 : 7 });
  const marks = data.names.map((name, i) => {
    const mark = add(svg, "rect", { ...box(i), class: "site", stroke: data.step ? "none" : "#555" });
    add(mark, "title", {}, name);
    mark.addEventListener("click", () => { byId("site").value = i; update(); });
    return mark;
  });
  for (const [name, east, north] of data.places) {
    if (east > lon[0] && east < lon[1] && north > lat[0] && north < lat[1]) {
      const atEdge = east > lon[1] - 0.12 * (lon[1] - lon[0]);
      const place = { x: x(east) + (atEdge ? 2 : -2), y: y(north) + 4, "text-anchor": atEdge ? "end" : "start" };
      add(svg, "text", { ...place, class: "place" }, atEdge ? `${name}\u2002•` : `•\u2002${name}`);
    }
  }
  const ring = add(svg, "rect", { fill: "none", stroke: "#00b7ff", "stroke-width": 3, "pointer-events": "none" });
  return { marks, select: (i) => Object.entries(box(i)).forEach(([name, v]) => ring.setAttribute(name, v)) };
}

function colourMap(values, unit) {
  const [low, high] = extent(values), last = data.colours.length - 1;
  values.forEach((v, i) =>
    map.marks[i].setAttribute("fill", v === null ? "#ccc" : data.colours[Math.round(((v - low) / (high - low || 1)) * last)]));
  const bar = document.createElement("i");
  bar.style.background = `linear-gradient(to right, ${data.colours})`;
  byId("scale").replaceChildren(...(low > high ? [] : [`${shown(low)} ${unit}`, bar, `${shown(high)} ${unit}`]));
}

function drawCurve(measure, site, years, value) {
  const svg = byId("curve"), range = [Math.min(1e-5, 0.1 / Math.max(...data.years)), 1];
  const { x, y } = frame(svg, 350, 180,
    { range: extent(measure.levels), isLog: true, title: `${measure.name} (${measure.unit})` },
    { range, isLog: true, title: "Annual rate of exceedance" });
  const points = measure.levels.map((level, i) => [level, measure.rates[site][i]]);
  line(svg, points.filter(([, r]) => r >= range[0] && r <= range[1]).map(([l, r]) => [x(l), y(r)]), LINES[0], 2);
  if (value !== null) add(svg, "circle", { cx: x(value), cy: y(1 / years), r: 4, fill: LINES[1] });
}

function drawSpectra(site, chosen) {
  const svg = byId("spectra");
  const measures = data.measures.filter((m) => m.unit === "g").sort((a, b) => a.period - b.period);
  const top = extent(measures.flatMap((m) => m.values.map((row) => row[site])))[1];
  svg.style.display = measures.length < 2 || top <= 0 ? "none" : "";
  if (svg.style.display) return;
  const { x, y } = frame(svg, 350, 180,
    { range: [0, measures.at(-1).period], title: "Period (s); dots are computed" },
    { range: [0, top * 1.08], title: "Uniform hazard spectra (g)" });
  data.years.forEach((years, r) => {
    const colour = LINES[r % LINES.length];
    const points = measures.filter((m) => m.values[r][site] !== null).map((m) => [x(m.period), y(m.values[r][site])]);
    line(svg, points, colour, r === chosen ? 2.5 : 1);
    for (const [cx, cy] of points) add(svg, "circle", { cx, cy, r: 2.5, fill: colour });
    add(svg, "text", { x: 402, y: 24 + 14 * (data.years.length - 1 - r), fill: colour, "text-anchor": "end" }, `${years} years`);
  });
}

function update() {
  const [m, r, site] = ["measure", "years", "site"].map((id) => +byId(id).value);
  const measure = data.measures[m], value = measure.values[r][site];
  colourMap(measure.values[r], measure.unit);
  map.select(site);
  byId("reading").textContent =
    `${data.names[site]}: ${measure.name} ${shown(value)}${value === null ? "" : ` ${measure.unit}`} at ${data.years[r]} years`;
  drawCurve(measure, site, data.years[r], value);
  drawSpectra(site, r);
}

const map = buildMap();
const choices = { measure: data.measures.map((m) => m.name), years: data.years.map((y) => `${y} years`), site: data.names };
for (const [id, labels] of Object.entries(choices)) {
  labels.forEach((label, i) => byId(id).add(new Option(label, i)));
  byId(id).addEventListener("change", update);
}
byId("years").value = Math.max(data.years.indexOf(475), 0);
byId("site").value = data.start;
update();
