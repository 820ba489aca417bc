// Brings the page to life: tabs, charts that draw when they come into view, and the front's explorer.

const SAVED_WIDTH = 640;

/** An element's data. JSON holds NaN and the infinities as strings, so numbers are converted. */
function dataOf(owner) {
  const data = JSON.parse(owner.querySelector(":scope > script").textContent);
  for (const row of data.rows ?? []) {
    for (const key of ["value", "low", "high"]) row[key] = Number(row[key]);
  }
  for (const series of data.series ?? []) {
    series.points = series.points.map(point => [...point.slice(0, 4).map(Number), point[4]]);
  }
  return data;
}

function setUpChoices(group) {
  const sections = [...group.children];
  const nav = element("nav");
  nav.setAttribute("aria-label", group.dataset.what);
  const show = chosen => {
    sections.forEach((section, i) => section.hidden = i !== chosen);
    nav.querySelectorAll("button").forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
  };
  if (group.classList.contains("list")) {
    const list = element("select");
    list.setAttribute("aria-label", group.dataset.what);
    list.append(...sections.map(section => element("option", section.dataset.name)));
    list.onchange = () => show(list.selectedIndex);
    nav.append(list);
  } else {
    nav.append(...sections.map((section, i) =>
      Object.assign(element("button", section.dataset.name), {onclick: () => show(i)})));
  }
  group.prepend(nav);
  show(0);
}

/** A legend in HTML wraps on a narrow screen. Its buttons hide and show a series. */
function legend(chart, drawing) {
  const svg = tag => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const box = element("div", "", "legend");
  looks(chart.series).forEach((look, i) => {
    const name = chart.series[i].name;
    const icon = svg("svg");
    icon.setAttribute("viewBox", "0 0 12 12");
    icon.appendChild(svg("path")).setAttribute("d", look.symbol);
    icon.style.fill = look.colour;
    const button = box.appendChild(element("button", name));
    button.prepend(icon);
    button.setAttribute("aria-pressed", true);
    button.onclick = () => {
      button.setAttribute("aria-pressed", button.getAttribute("aria-pressed") === "false");
      drawing.dispatchAction({type: "legendToggleSelect", name});
    };
  });
  return box;
}

/** Saves a chart with its title and legend, which the page draws outside it. */
function saveAsSvg(chart, width, height) {
  const {height: unused, ...option} = OPTIONS[chart.kind](chart, width);
  const drawing = echarts.init(element("div"), null, {renderer: "svg", width, height});
  drawing.setOption({...option, animation: false});
  // ECharts' own SVG text does not escape names.
  const svg = drawing.getDom().querySelector("svg").cloneNode(true);
  svg.removeAttribute("style");
  drawing.dispose();
  const add = (tag, attributes, text) => {
    const node = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text ?? "";
    return node;
  };
  const style = `font: 13px sans-serif; fill: ${css("ink")}`;
  const line = 20, series = chart.series?.length > 1 ? chart.series : [];
  add("text", {x: 4, y: -8, style: style + "; font-weight: 600"}, chart.title);
  looks(series).forEach((look, i) => {
    add("path", {d: look.symbol, fill: look.colour, transform: `translate(4 ${height + line * i + 4})`});
    add("text", {x: 22, y: height + line * i + 15, style}, series[i].name);
  });
  const whole = height + line * (series.length + 1.5);
  svg.prepend(add("rect", {y: -1.5 * line, width, height: whole, fill: css("card")}));
  svg.setAttribute("height", whole);
  svg.setAttribute("viewBox", `0 ${-1.5 * line} ${width} ${whole}`);
  Object.assign(element("a"), {
    href: "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(svg)),
    download: chart.title.replace(/[^\p{L}\p{N}]+/gu, "-") + ".svg",
  }).click();
}

/** Draws the figure now and whenever it gets a new width, as when its tab opens, or the colours change. */
function setUpFigure(figure, afterDrawing) {
  const box = figure.querySelector(".chart");
  let drawing, drawnWidth;
  const draw = () => {
    drawnWidth = box.clientWidth;
    if (!drawnWidth) return;
    const chart = dataOf(figure);
    const {height, ...option} = OPTIONS[chart.kind](chart, drawnWidth);
    if (height) box.style.height = height + "px";
    drawing?.dispose();
    drawing = echarts.init(box, null, {renderer: "svg"});
    drawing.setOption(option);
    figure.querySelector(".legend")?.remove();
    if (chart.series?.length > 1 && !figure.closest(".small")) box.after(legend(chart, drawing));
    afterDrawing?.(drawing);
  };
  figure.prepend(Object.assign(element("button", "SVG", "save"), {
    title: "Save this chart",
    onclick: () => saveAsSvg(dataOf(figure), Math.max(box.clientWidth, SAVED_WIDTH), box.clientHeight),
  }));
  draw(); // at once, since a screenshot or a print may come before the next frame
  new ResizeObserver(() => box.clientWidth !== drawnWidth && requestAnimationFrame(draw)).observe(box);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
}

function knapsackRow(knapsack, itemNames) {
  const row = element("li");
  row.appendChild(element("div")).append(element("strong", knapsack.name), element("span", knapsack.load));
  row.appendChild(element("div", "", "load")).appendChild(element("div")).style.width = 100 * knapsack.share + "%";
  const copies = new Map();
  knapsack.items.forEach(item => copies.set(itemNames[item], (copies.get(itemNames[item]) ?? 0) + 1));
  row.append(element("div", [...copies].map(([name, count]) => count > 1 ? `${name} × ${count}` : name).join(", ") || "Empty"));
  return row;
}

/** A click near a point of the front, or the slider, shows that point's packings. */
function setUpExplorer(explorer) {
  const panel = explorer.querySelector(".packing");
  const {itemNames, stops, first} = dataOf(panel);
  const slider = Object.assign(element("input"), {type: "range", max: stops.length - 1, value: first});
  slider.setAttribute("aria-label", "Point on the front");
  const detail = element("div");
  detail.setAttribute("aria-live", "polite");
  panel.append(slider, detail);
  let drawing;
  const show = () => {
    const stop = stops[slider.value];
    const choices = element("div", "", "choices list");
    choices.dataset.what = "Packing";
    stop.packings.forEach((packing, i) => {
      const section = choices.appendChild(element("section"));
      section.dataset.name = "Packing " + (i + 1);
      section.appendChild(element("ul")).append(...packing.map(knapsack => knapsackRow(knapsack, itemNames)));
    });
    if (stop.packings.length > 1) setUpChoices(choices);
    detail.replaceChildren(element("h3", stop.title), element("p", stop.note), choices);
    drawing?.setOption({series: [{
      id: "chosen", type: "scatter", silent: true, z: 9, symbolSize: 18, data: [[stop.x, stop.y]],
      itemStyle: {color: "transparent", borderColor: css("bad"), borderWidth: 2.5, opacity: 1},
    }]});
  };
  const pick = click => {
    const distances = stops.map(stop => {
      const [x, y] = drawing.convertToPixel("grid", [stop.x, stop.y]);
      return Math.hypot(x - click.offsetX, y - click.offsetY);
    });
    slider.value = distances.indexOf(extent(distances)[0]);
    show();
  };
  slider.oninput = show;
  show();
  setUpFigure(explorer.querySelector("figure"), drawn => {
    drawing = drawn;
    drawing.getZr().on("click", pick);
    show();
  });
}

document.querySelectorAll(".choices").forEach(setUpChoices);
document.querySelectorAll(".charts figure").forEach(figure => setUpFigure(figure));
document.querySelectorAll(".explorer").forEach(setUpExplorer);
