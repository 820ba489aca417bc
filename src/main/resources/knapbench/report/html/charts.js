"use strict";
// Turns the data of Chart.java into ECharts options. Users' text reaches the page only as SVG text
// or through textContent, never as markup.

const css = name => getComputedStyle(document.body).getPropertyValue("--" + name).trim();

function element(tag, text, className) {
  return Object.assign(document.createElement(tag), {textContent: text ?? "", className: className ?? ""});
}

// ---- Numbers

const digits = (number, most) => number.toLocaleString("en-US", {maximumSignificantDigits: most});

function scaled(number, suffixes, most) {
  const steps = Math.floor(Math.log10(Math.abs(number) || 1) / 3 + 1e-9);
  const step = Math.min(Math.max(steps, 0), suffixes.length - 1);
  return digits(number / 1000 ** step, most) + suffixes[step];
}

const TICK_LABELS = {
  NUMBER: n => Math.abs(n) < 1e4 ? digits(n, 6) : scaled(n, ["", "k", "M", "G", "T"], 6),
  NANOS: n => n === 0 ? "0" : scaled(n, [" ns", " µs", " ms", " s"], 4),
  SHARE: n => digits(100 * n, 5) + "%",
  RATIO: n => digits(n, 3) + "×",
};

const change = ratio => (ratio > 1 ? "+" : "") + digits(100 * ratio - 100, 2) + "%";

function extent(numbers) {
  return numbers.filter(Number.isFinite)
    .reduce(([low, high], n) => [Math.min(low, n), Math.max(high, n)], [Infinity, -Infinity]);
}

// ---- Colours and symbols

const SYMBOLS = [
  "M6 0a6 6 0 1 0 0 12a6 6 0 1 0 0-12z", "M1 1h10v10h-10z", "M6 0l6 11h-12z", "M6 0l6 6l-6 6l-6-6z",
  "M0 1h12l-6 11z", "M4 0h4v4h4v4h-4v4h-4v-4h-4v-4h4z", "M1 0l11 6l-11 6z", "M11 0v12l-11-6z",
  "M2 0l4 4l4-4l2 2l-4 4l4 4l-2 2l-4-4l-4 4l-2-2l4-4l-4-4z",
];
const TONE_SYMBOLS = {bad: SYMBOLS[6], good: SYMBOLS[7], unsure: SYMBOLS[3]};
const slots = new Map();

const isGuide = series => series.style.startsWith("GUIDE");

/** A colour and symbol a series: the one its name had before, unless this chart uses that already. */
function looks(allSeries) {
  const colours = css("series").split(" ");
  const taken = new Set(allSeries.map(series => slots.get(series.name)));
  const used = new Set();
  const free = () => Math.max(0, colours.findIndex((_, slot) => !taken.has(slot) && !used.has(slot)));
  return allSeries.map(series => {
    if (isGuide(series)) {
      const symbol = series.style === "GUIDE_POINTS" ? SYMBOLS[0] : "M0 5h12v2h-12z";
      return {colour: css("muted"), symbol};
    }
    if (!slots.has(series.name)) slots.set(series.name, free());
    const slot = used.has(slots.get(series.name)) ? free() : slots.get(series.name);
    used.add(slot);
    return {colour: colours[slot], symbol: SYMBOLS[slot]};
  });
}

// ---- Parts that all charts share

function base() {
  return {
    animation: false,
    textStyle: {fontFamily: getComputedStyle(document.body).fontFamily, color: css("soft")},
    tooltip: {
      confine: true, backgroundColor: css("card"), borderColor: css("rule"),
      textStyle: {color: css("ink"), fontSize: 13},
      formatter: hit => element("div", hit.data?.tip ?? "", "tip"),
    },
  };
}

function valueAxis(label, more) {
  return {
    type: "value",
    axisLine: {show: false}, axisTick: {show: false},
    axisLabel: {formatter: label, color: css("soft"), hideOverlap: true},
    splitLine: {lineStyle: {color: css("rule")}},
    ...more,
  };
}

/** Intervals as one line with gaps; each is a pair of [x, y] ends. */
function whiskers(intervals, colour, more) {
  return {
    type: "line", silent: true, symbol: "none", lineStyle: {color: colour, width: 1.5},
    data: intervals.filter(ends => !ends.flat().some(Number.isNaN)).flatMap(ends => [...ends, ["-", "-"]]),
    ...more,
  };
}

function verticalLines(lines) {
  return {silent: true, symbol: "none", data: lines};
}

// ---- Plots

/** An axis over these values. A logarithmic one spans whole decades, or doublings for powers of two. */
function plotAxis(axis, values, ticks) {
  const [low, high] = extent(values);
  const label = axis.names.length ? i => axis.names[i] ?? "" : TICK_LABELS[axis.unit];
  const whole = values.every(Number.isInteger);
  const option = valueAxis(label, {
    name: axis.title, splitNumber: ticks, scale: axis.scale === "FITTED", minInterval: whole ? 1 : 0,
  });
  if (axis.names.length) {
    Object.assign(option, {min: 0, max: axis.names.length - 1, splitLine: {show: false}});
  } else if (axis.scale === "LOG" && low <= high) {
    const logBase = whole && high < 8192 && values.every(n => Number.isInteger(Math.log2(n))) ? 2 : 10;
    const power = n => Math.log(n) / Math.log(logBase);
    const min = logBase ** Math.floor(power(low) + 1e-9);
    const max = Math.max(logBase ** Math.ceil(power(high) - 1e-9), min * logBase);
    Object.assign(option, {type: "log", logBase, min, max, minInterval: 0});
  } else if (axis.unit === "SHARE") {
    option.max = high > 0.9 ? 1 : undefined;
  }
  return option;
}

function plotSeries(series, look, floor) {
  const dots = series.style.endsWith("POINTS");
  const many = series.points.length > 60;
  const guide = isGuide(series);
  const data = series.points.map(([x, y, , , note]) => ({value: [x, y], tip: series.name + "\n" + note}));
  const line = {
    name: series.name, type: dots ? "scatter" : "line", data, z: guide ? 2 : 3, color: look.colour,
    symbol: guide && !dots ? "none" : "path://" + look.symbol, progressive: 0, showAllSymbol: true,
    symbolSize: (many ? 5 : 8) * (series.style === "GUIDE_POINTS" ? 1.8 : 1),
    itemStyle: {opacity: guide ? 0.35 : 0.9},
    step: series.style === "GUIDE_STEPS" && "end",
    lineStyle: {width: guide ? 1.5 : 2, type: series.style === "GUIDE" ? "dashed" : "solid"},
  };
  const intervals = series.points.map(([x, , low, high]) => [[x, Math.max(low, floor)], [x, high]]);
  return [line, whiskers(intervals, look.colour, {name: series.name, lineStyle: {color: look.colour, width: 1.5, opacity: 0.55}})];
}

function plot(chart, width) {
  const fits = (axis, n) => Number.isFinite(n) && (axis.scale !== "LOG" || n > 0);
  const shown = chart.series.map(series => ({
    ...series, points: series.points.filter(([x, y]) => fits(chart.x, x) && fits(chart.y, y)),
  }));
  const points = shown.flatMap(series => series.points);
  const xAxis = plotAxis(chart.x, points.map(p => p[0]), Math.max(2, Math.floor(width / 110)));
  const yAxis = plotAxis(chart.y, points.map(p => p[1]), 4);
  const look = looks(shown);
  const marks = chart.marks.map(mark => ({
    xAxis: mark.x, lineStyle: {color: css(mark.tone), width: 1.5},
    label: {formatter: () => mark.label, color: css(mark.tone), fontWeight: 600, distance: 2},
  }));
  return {
    ...base(),
    grid: {left: 8, right: 26, top: marks.length ? 46 : 30, bottom: 28, containLabel: true},
    xAxis: {...xAxis, nameLocation: "middle", nameGap: 30, axisLabel: {...xAxis.axisLabel, margin: 12}},
    yAxis: {...yAxis, name: ""},
    graphic: {type: "text", left: 0, top: 4, silent: true, style: {text: chart.y.title, fill: css("soft"), font: "12px " + base().textStyle.fontFamily}},
    legend: {show: false},
    series: [
      ...shown.flatMap((series, i) => plotSeries(series, look[i], yAxis.min ?? 0)),
      {type: "line", data: [], markLine: verticalLines(marks)},
    ],
  };
}

// ---- Rows

const LINE_HEIGHT = 15;
const GAP = 16;

function widest(texts, weight) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = weight + " 13px " + base().textStyle.fontFamily;
  return Math.ceil(extent(texts.flatMap(text => text.split("\n")).map(line => pen.measureText(line).width))[1]);
}

/** The rows' labels on the left, wrapped to at most three lines in this room, and their texts on the right. */
function rowAxes(labels, texts, room, style) {
  const lines = Math.min(3, Math.ceil(widest(labels, 400) / room) || 1);
  const side = (position, words, more) => ({
    type: "category", position, inverse: true, z: 10, data: words.map((_, i) => i),
    axisLine: {show: false}, axisTick: {show: false},
    axisLabel: {
      formatter: i => words[i], interval: 0, fontSize: 13, lineHeight: LINE_HEIGHT, color: css("ink"),
      ...style, ...more,
    },
  });
  const wrapped = {width: room, overflow: "break", height: lines * LINE_HEIGHT, lineOverflow: "truncate"};
  return {lines, yAxis: [side("left", labels, wrapped), side("right", texts, {fontWeight: 600})]};
}

/** Label and text stand above each row, which leaves it the whole width. */
function wordsAbove(labels, texts, width) {
  const room = Math.max(80, width - widest(texts, 600) - GAP);
  const {lines, yAxis} = rowAxes(labels, texts, room, {inside: true, margin: 0, verticalAlign: "bottom", padding: [0, 0, 8, 0], textBorderColor: css("card"), textBorderWidth: 4});
  const step = 25 + LINE_HEIGHT * Math.max(lines, texts[0].split("\n").length);
  const grid = {left: 2, right: 2, top: step / 2 - 12, height: labels.length * step};
  return {grid, yAxis, height: grid.top + grid.height + 18};
}

function wordsBeside(labels, texts, width) {
  const room = Math.min(widest(labels, 400) + 2, 0.35 * width);
  const {lines, yAxis} = rowAxes(labels, texts, room, {margin: GAP});
  const step = 17 + LINE_HEIGHT * lines;
  const grid = {left: room + GAP, right: widest(texts, 600) + GAP + 2, top: 4, height: labels.length * step};
  return {grid, yAxis, height: grid.top + grid.height + 20};
}

/** A pale strip along each row, which ties it to its words. */
const track = data => ({
  type: "bar", barWidth: 12, showBackground: true, backgroundStyle: {color: css("page"), borderRadius: 2}, data,
});

const rowTip = row => row.label + "\n" + row.text;

function bars(chart, width) {
  const rows = chart.rows;
  const longest = extent(rows.map(row => row.value))[1];
  const max = Math.min(extent(rows.flatMap(row => [row.value, row.high]))[1], 1.3 * longest);
  const layout = wordsAbove(rows.map(row => row.label), rows.map(row => row.text), width);
  const data = rows.map(row => ({value: row.value, tip: rowTip(row), itemStyle: {color: css(row.tone), borderRadius: 2}}));
  return {
    ...base(),
    ...layout,
    height: layout.height - 24,
    xAxis: {type: "value", show: false, min: 0, max: max > 0 ? max : 1},
    series: [
      {...track(data), barMinHeight: 2},
      whiskers(rows.map((row, i) => [[Math.max(row.low, 0), i], [Math.min(row.high, max), i]]), css("ink"), {z: 3}),
    ],
  };
}

/** Ratios on a logarithmic axis, so that twice as fast and twice as slow are equally far from 1. */
function forest(chart, width) {
  const rows = chart.rows;
  const band = Math.log(1 + chart.threshold);
  const [least, most] = extent([2 * band, -2 * band, 0.02, -0.02, ...rows.map(row => Math.log(row.value))]);
  const [lowest, highest] = extent([least, most, ...rows.flatMap(row => [row.low, row.high].map(Math.log))]);
  // One huge change or very wide interval runs off the edge rather than squeeze all the others.
  const span = most - least;
  const reach = Math.max(Math.log(2), 2 * band);
  const from = Math.max(lowest, least - span / 2, -reach);
  const to = Math.min(highest, most + span / 2, reach);
  const [min, max] = [from - (to - from) / 30, to + (to - from) / 30];
  const at = ratio => Math.min(Math.max(Math.log(Math.max(ratio, 0)), from), to);
  const labels = rows.map(row => row.label);
  const texts = rows.map(row => row.text);
  const layout = width > 760
    ? wordsBeside(labels, texts, width)
    : wordsAbove(labels, widest(texts, 600) < 0.45 * width ? texts : texts.map(text => text.replace(" ", "\n")), width);
  const length = width - layout.grid.left - layout.grid.right;
  const pixels = ratio => (Math.log(ratio) - min) / (max - min) * length;
  const ticks = [1];
  for (const tick of [2, 0.5, 1.5, 1.2, 0.8, 0.6, 1.1, 0.9, 1.05, 0.95, 1.02, 0.98]) {
    const clear = ticks.every(other => Math.abs(pixels(other) - pixels(tick)) > 52);
    if (clear && pixels(tick) > 20 && pixels(tick) < length - 20) ticks.push(tick);
  }
  const tones = [...new Set(rows.map(row => row.tone))];
  return {
    ...base(),
    ...layout,
    xAxis: {type: "value", show: false, min, max},
    series: [
      {...track(rows.map(() => 0)), silent: true, z: 0},
      {
        type: "line", data: [], z: 1,
        markArea: {silent: true, z: 1, itemStyle: {color: css("muted"), opacity: 0.16}, data: [[{xAxis: -band}, {xAxis: band}]]},
        markLine: {...verticalLines(ticks.map(tick => ({
          xAxis: Math.log(tick),
          lineStyle: {type: "solid", color: tick === 1 ? css("muted") : "transparent"},
          label: {formatter: () => change(tick), color: css("soft"), distance: 2},
        }))), precision: 8, z: 1},
      },
      ...tones.map(tone => whiskers(
        rows.flatMap((row, i) => row.tone === tone ? [[[at(row.low), i], [at(row.high), i]]] : []),
        css(tone), {z: 5, lineStyle: {color: css(tone), width: 3}})),
      {
        type: "scatter", symbolSize: 12, z: 6,
        data: rows.map((row, i) => ({
          value: [at(row.value), i], tip: rowTip(row), symbol: "path://" + (TONE_SYMBOLS[row.tone] ?? SYMBOLS[0]),
          itemStyle: {color: css(row.tone), opacity: 1},
        })),
      },
    ],
  };
}

const OPTIONS = {Plot: plot, Bars: bars, Forest: forest};
