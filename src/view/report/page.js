// Draws the timeline and the plots on one time axis. Times are seconds from the start of the run.
"use strict";
(() => {
  // Paper has nothing to unfold with, and is white.
  let isPrinting = false, folded = [];
  addEventListener("beforeprint", () => {
    if (!isPrinting) folded = [...document.querySelectorAll("details:not([open])")];
    setPrinting(true);
  });
  addEventListener("afterprint", () => setPrinting(false));
  function setPrinting(is) {
    isPrinting = document.documentElement.classList.toggle("printing", is);
    for (const details of folded) details.open = is;
  }

  const byId = (id) => document.getElementById(id);
  if (!byId("timeline")) return;
  const [data, curves] = JSON.parse(byId("data").textContent);
  data.plots = curves.map(([heading, pieces]) => ({ ...heading, ...pieces }));
  const marks = data.marks.map(([from, to, lanes, weight, tip, isSilence, saysLength]) => ({ from, to, lanes, weight, tip, isSilence, saysLength }));
  const PLOT_HEIGHT = 104, AXIS_HEIGHT = 22, RIGHT_MARGIN = 6, PAPER_WIDTH = 760, SHORTEST_VIEW = 0.001, TIP_TIME = 2500;
  // The kinds of a plot's pieces, as `charts.rs` spells them.
  const HELD = "h", GAP = "g", PATCHY = "p";
  const charts = [];
  let view = { from: 0, to: data.length }, cursor = null, dragStart = null, tipTimer;
  // Measured before each drawing.
  let width, left, isNarrow, laneHeight, colours;

  const xOf = (time) => left + ((time - view.from) / (view.to - view.from)) * (width - left - RIGHT_MARGIN);
  const timeAt = (x) => view.from + ((x - left) / (width - left - RIGHT_MARGIN)) * (view.to - view.from);
  const clamp = (number, lowest, highest) => Math.min(Math.max(number, lowest), highest);
  const isInView = (mark) => mark.to >= view.from && mark.from <= view.to;
  const isOutage = (mark) => mark.isSilence && mark.weight === "problem";

  // ---- Numbers and times

  /** The number of times that are not after this one. */
  function countUpTo(times, time) {
    let [low, high] = [0, times.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (times[middle] <= time) low = middle + 1; else high = middle;
    }
    return low;
  }

  /** The least of 1, 2, 5, 10, 20 and so on that is at least `least`. */
  function roundStep(least) {
    const power = 10 ** Math.floor(Math.log10(least));
    return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
  }

  const decimalsOf = (step) => clamp(Math.ceil(-Math.log10(step) - 1e-9), 0, 12);

  function multiples(step, from, to) {
    const first = Math.ceil(from / step);
    return Array.from({ length: clamp(Math.floor(to / step) - first + 1, 0, 50) }, (_, n) => (first + n) * step);
  }

  /** `step` says how exact it has to be. */
  function clock(time, step, withDay = data.length > 86400) {
    const decimals = Math.min(decimalsOf(step), 3);
    if (!data.hasDate) return `${(data.origin + time).toFixed(decimalsOf(step))} s`;
    const text = new Date(Math.round((data.origin + time) * 1000)).toISOString();
    if (step >= 86400) return text.slice(0, 10);
    return (withDay ? `${text.slice(5, 10)} ` : "") + text.slice(11, step >= 60 ? 16 : decimals ? 20 + decimals : 19);
  }

  function spoken(seconds) {
    const [size, unit] = [[3600, "h"], [60, "min"], [1, "s"]].find(([size]) => seconds >= (size > 1 ? 2 * size : 1)) ?? [0.001, "ms"];
    return `${(seconds / size).toFixed(unit === "ms" ? 0 : 1)} ${unit}`;
  }

  function timeTicks() {
    const least = ((view.to - view.from) * (data.length > 86400 ? 135 : isNarrow ? 80 : 105)) / (width - left);
    const onTheClock = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200, 86400];
    const step = !data.hasDate || least < 1 ? roundStep(least)
      : onTheClock.find((step) => step >= least) ?? 86400 * Math.ceil(roundStep(least / 86400));
    const times = multiples(step, data.origin + view.from, data.origin + view.to);
    return { step, times: times.map((time) => time - data.origin) };
  }

  // ---- A plot is a row of pieces. Each lasts until the next, and has one value or a range of them.

  function unpack(plot) {
    let micros = 0;
    plot.times = plot.steps.map((step) => (micros += step) / 1e6);
    [plot.lows, plot.highs] = [0, 1].map((end) => plot.values.map((value) => (Array.isArray(value) ? value[end] : value)));
  }

  const isBand = (plot, place) => Array.isArray(plot.values[place]);
  const endOf = (plot, place) => plot.times[place + 1] ?? data.length;
  const say = (plot, value) => plot.labels[value] ?? `${value}${plot.unit}`;
  const sayRange = (plot, lowest, highest) => (lowest === highest ? say(plot, lowest) : `${lowest} to ${say(plot, highest)}`);

  /** The places of the pieces that are in view and have values. */
  function placesInView(plot) {
    const first = Math.max(countUpTo(plot.times, view.from) - 1, 0), end = countUpTo(plot.times, view.to);
    return Array.from({ length: Math.max(end - first, 0) }, (_, n) => first + n).filter((place) => plot.kinds[place] !== GAP);
  }

  function rangeOf(plot, places) {
    const widen = ([lowest, highest], place) => [Math.min(lowest, plot.lows[place]), Math.max(highest, plot.highs[place])];
    return places.reduce(widen, [Infinity, -Infinity]);
  }

  /** A band that reaches out of view may have its lowest or highest value there. */
  function summary(plot, places) {
    if (!places.length) return "no value";
    if (plot.labels.length) return "";
    const isSure = (place) => !isBand(plot, place) || (plot.times[place] >= view.from && endOf(plot, place) <= view.to);
    const range = rangeOf(plot, places), isExact = rangeOf(plot, places.filter(isSure)).every((end, side) => end === range[side]);
    return (isExact ? "" : "within ") + sayRange(plot, ...range);
  }

  /** The sample that stands at a time, with its own time, or else the range of the thinned stretch. */
  function reading(plot, time) {
    const place = countUpTo(plot.times, time) - 1;
    if (place < 0 || plot.kinds[place] === GAP) return "no value";
    const from = clock(plot.times[place], 0.001);
    if (!isBand(plot, place)) return `${say(plot, plot.lows[place])} since ${from}`;
    const [lowest, highest] = plot.values[place];
    const range = plot.labels.length && lowest !== highest ? "several states" : sayRange(plot, lowest, highest);
    return `${range}${plot.kinds[place] === PATCHY ? ", with gaps," : ""} in ${spoken(endOf(plot, place) - plot.times[place])} from ${from}`;
  }

  // ---- Drawing

  function box(pen, colour, x, y, boxWidth, height, alpha = 1) {
    Object.assign(pen, { fillStyle: colour, globalAlpha: alpha });
    pen.fillRect(x, y, boxWidth, height);
    pen.globalAlpha = 1;
  }

  /** A stretch of time, at least `least` pixels wide so that a moment shows too. */
  function span(pen, colour, { from, to }, y, height, alpha, least) {
    if (!isInView({ from, to })) return;
    const [start, end] = [from, to].map((time) => xOf(clamp(time, view.from, view.to)));
    box(pen, colour, start - Math.max(0, least - (end - start)) / 2, y, Math.max(end - start, least), height, alpha);
  }

  /** An address at the end stays, since it alone tells two devices of one model apart. */
  function shortened(pen, text, room) {
    const address = text.match(/ \(\S+ (\w+)\)$/), end = address ? ` ${address[1]}` : "";
    const name = text.slice(0, address?.index);
    let shown = pen.measureText(text).width > room ? name + end : text;
    for (let length = Math.min(name.length, 80); length > 1 && pen.measureText(shown).width > room; length--) {
      shown = `${name.slice(0, length - 1)}…${end}`;
    }
    return shown;
  }

  function marginLabel(pen, text, y, colour) {
    Object.assign(pen, { fillStyle: colour, textAlign: "right" });
    pen.fillText(shortened(pen, text, left - 8), left - 8, y);
  }

  function drawAxis(pen, height, ticks) {
    Object.assign(pen, { fillStyle: colours.dim, textAlign: "center" });
    for (const time of ticks.times) {
      const text = clock(time, ticks.step), half = pen.measureText(text).width / 2;
      pen.fillText(text, Math.min(xOf(time), width - half), height / 2);
    }
  }

  function drawLanes(pen) {
    const barHeight = isPrinting ? 10 : 12, top = (lane) => (lane + 1) * laneHeight - barHeight - 3;
    data.lanes.forEach((lane, place) => {
      const colour = lane.isBus ? colours.dim : colours.ink;
      if (isNarrow) {
        Object.assign(pen, { fillStyle: colour, textAlign: "left" });
        pen.fillText(shortened(pen, lane.name, width - left), left, top(place) - 7);
      } else {
        marginLabel(pen, lane.name, top(place) + barHeight / 2, colour);
      }
      for (const [from, to] of lane.heard) span(pen, colours.heard, { from, to }, top(place), barHeight, 1, 1.5);
    });
    // An outage fills its lane. Anything else is a strip, so that both show at once. Problems lie on top.
    for (const mark of [...marks].reverse()) {
      const isStrip = mark.to > mark.from && !isOutage(mark);
      const drop = isStrip && mark.weight !== "problem" ? barHeight - 4 : 0;
      for (const lane of mark.lanes) span(pen, colours[mark.weight], mark, top(lane) + drop, isStrip ? 4 : barHeight, 1, 3);
    }
  }

  /** A fault that lasts would tint the whole plot, so only its start is marked. Many would hide it, and get ticks. */
  function drawMarks(pen, height) {
    const [problems, warnings] = ["problem", "warning"].map((weight) => marks.filter((mark) => mark.weight === weight && isInView(mark)));
    const isCrowded = problems.length > 30;
    for (const mark of warnings) span(pen, colours.warning, { from: mark.from, to: mark.from }, 0, 5, 0.9, 2);
    for (const mark of problems) {
      if (mark.isSilence && !isCrowded) span(pen, colours.problem, mark, 0, height, 0.09, 1);
      span(pen, colours.problem, { from: mark.from, to: mark.from }, 0, isCrowded ? 5 : height, 0.55, 1);
    }
  }

  function drawPlot(plot, pen, height) {
    const { labels } = plot, places = placesInView(plot);
    plot.summary = summary(plot, places);
    let [lowest, highest] = labels.length ? [0, labels.length - 1] : places.length ? rangeOf(plot, places) : [0, 1];
    if (plot.fromZero) lowest = 0;
    if (lowest === highest) [lowest, highest] = [lowest - (Math.abs(lowest) / 20 || 1), highest + (Math.abs(highest) / 20 || 1)];
    const yOf = (value) => height - 8 - ((value - lowest) / (highest - lowest)) * (height - 16);

    const step = labels.length ? Math.ceil(labels.length / 6) : roundStep((highest - lowest) / 5);
    for (const value of places.length ? multiples(step, lowest, highest) : []) {
      box(pen, colours.rule, left, Math.round(yOf(value)), width - left - RIGHT_MARGIN, 1);
      marginLabel(pen, labels.length ? labels[value] ?? "" : value.toFixed(decimalsOf(step)), yOf(value), colours.dim);
    }
    drawMarks(pen, height);

    // A value is level until the next one comes, since nothing is known of the time between them.
    const [line, held, bands] = [new Path2D(), new Path2D(), new Path2D()];
    for (const { from, to, lowest, highest, kind, isThinned, before } of columns(plot, places)) {
      const [top, bottom] = [yOf(highest), yOf(lowest)];
      if (isThinned) {
        bands.rect(from, top - 0.7, Math.max(to - from, 1), bottom - top + 1.4);
        continue;
      }
      const path = kind === HELD ? held : line;
      line.moveTo(from, yOf(Math.min(lowest, before ?? lowest)));
      line.lineTo(from, yOf(Math.max(highest, before ?? highest)) - 0.01);
      if (lowest !== highest) continue;
      path.moveTo(from, top);
      path.lineTo(to, top);
    }
    pen.fillStyle = colours.band;
    pen.fill(bands);
    Object.assign(pen, { strokeStyle: colours.line, lineWidth: 1.4, lineCap: "round" });
    pen.stroke(line);
    pen.setLineDash([0.5, 4]);
    pen.stroke(held);
  }

  /** The pieces in pixels. Like ones that lie within half a pixel are drawn as one. */
  function* columns(plot, places) {
    let open = null;
    for (const place of places) {
      const [from, to] = [plot.times[place], endOf(plot, place)].map((time) => xOf(clamp(time, view.from, view.to)));
      const [lowest, highest, isThinned] = [plot.lows[place], plot.highs[place], isBand(plot, place)];
      if (open && open.isThinned === isThinned && to - open.from <= 0.5) {
        Object.assign(open, { to, lowest: Math.min(open.lowest, lowest), highest: Math.max(open.highest, highest) });
        continue;
      }
      if (open) yield open;
      const isJoined = open !== null && plot.kinds[place - 1] !== GAP;
      const before = isJoined ? clamp(lowest, plot.lows[place - 1], plot.highs[place - 1]) : null;
      open = { from, to, lowest, highest, kind: plot.kinds[place], isThinned, before };
    }
    if (open) yield open;
  }

  function draw() {
    const style = getComputedStyle(document.body), ratio = isPrinting ? 3 : devicePixelRatio;
    const names = ["ink", "dim", "rule", "line", "band", "heard", "problem", "warning", "note"];
    colours = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
    width = isPrinting ? PAPER_WIDTH : byId("timeline").clientWidth;
    isNarrow = width < 620;
    [left, laneHeight] = isNarrow ? [64, 31] : isPrinting ? [170, 15] : [210, 20];
    const ticks = timeTicks();
    for (const { canvas, measure, paint } of charts) {
      const height = measure();
      [canvas.width, canvas.height] = [width * ratio, height * ratio];
      const pen = canvas.getContext("2d");
      pen.scale(ratio, ratio);
      Object.assign(pen, { font: `${isNarrow || isPrinting ? 11 : 12}px ${style.fontFamily}`, textBaseline: "middle" });
      if (paint !== drawAxis) ticks.times.forEach((time) => box(pen, colours.rule, Math.round(xOf(time)), 0, 1, height, 0.7));
      paint(pen, height, ticks);
    }
    Object.assign(byId("timeline").dataset, view, { left });
    drawCursor();
  }

  /** The cursor lies over the charts, so that moving it draws none of them again. */
  function drawCursor() {
    const isShown = cursor !== null && !isPrinting, [from, to] = [cursor, dragStart ?? cursor].map(xOf).sort((a, b) => a - b);
    for (const { line, plot } of charts.filter((chart) => chart.line)) {
      line.hidden = !isShown;
      Object.assign(line.style, { left: `${from}px`, width: `${to - from}px` });
      if (plot) Object.assign(plot.output, { className: isShown ? "pointed" : "", textContent: isShown ? reading(plot, cursor) : plot.summary });
    }
  }

  // ---- Zooming. Each zoom is a step in the browser's history, so that Back undoes it.

  function show(from, to, remember = "pushState") {
    const length = Math.min(Math.max(to - from, SHORTEST_VIEW), data.length);
    const start = clamp((from + to - length) / 2, 0, data.length - length);
    if (start === view.from && start + length === view.to) return;
    view = { from: start, to: start + length };
    if (cursor < view.from || cursor > view.to) cursor = null;
    draw();
    history[remember](view, "");
  }

  /** By a share of the view. */
  function pan(share, remember) {
    const shift = share * (view.to - view.from);
    show(view.from + shift, view.to + shift, remember);
  }

  function zoom(scale) {
    const fixed = cursor ?? (view.from + view.to) / 2;
    show(fixed - (fixed - view.from) * scale, fixed + (view.to - fixed) * scale);
  }

  function restoreView() {
    view = history.state?.to <= data.length ? history.state : { from: 0, to: data.length };
    clearCursor();
    draw();
  }

  // ---- The pointer and the keys

  function add(parent, tag, properties) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  const tip = add(document.body, "div", { id: "tip", role: "status", hidden: true });

  /** `lane` is the one under the pointer, if any. */
  function showTip(x, y, lane) {
    const reach = timeAt(left + 4) - view.from;
    const isUnder = (mark) => (lane === undefined || mark.lanes.includes(lane))
      && mark.from - reach <= cursor && cursor <= (lane !== undefined || isOutage(mark) ? mark.to : mark.from) + reach;
    const describe = (mark) => data.tips[mark.tip] + (mark.to > mark.from && !mark.saysLength ? ` (here for ${spoken(mark.to - mark.from)})` : "");
    const found = [...new Set(marks.filter(isUnder).map(describe))].slice(0, 4);
    clearTimeout(tipTimer);
    const heading = [clock(cursor, Math.min(reach / 4, 1)), data.lanes[lane]?.name].filter(Boolean).join("  ");
    Object.assign(tip, { hidden: false, textContent: [heading, ...found].join("\n") });
    tip.style.left = `${clamp(x + 14, 0, innerWidth - tip.offsetWidth - 20)}px`;
    tip.style.top = `${y + 16}px`;
  }

  function clearCursor() {
    [cursor, dragStart, tip.hidden] = [null, null, true];
  }

  function point(event, { canvas, plot }) {
    const frame = canvas.getBoundingClientRect();
    cursor = clamp(timeAt(event.clientX - frame.left), view.from, view.to);
    showTip(event.clientX, event.clientY, plot ? undefined : Math.floor((event.clientY - frame.top) / laneHeight));
  }

  /** To a time, and the view with it if need be. */
  function moveCursor(time) {
    const target = clamp(time, 0, data.length), length = view.to - view.from;
    if (target < view.from || target > view.to) show(target - length / 2, target + length / 2, "replaceState");
    cursor = target;
  }

  function press(event, { canvas, plot }) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const now = cursor ?? (view.from + view.to) / 2, step = (view.to - view.from) / 100;
    // With Shift, the cursor goes from sample to sample, or in the timeline from finding to finding.
    const stops = () => plot?.times ?? marks.map((mark) => mark.from).sort((a, b) => a - b);
    const actions = {
      ArrowLeft: () => moveCursor(event.shiftKey ? stops().findLast((time) => time < now) ?? now : now - step),
      ArrowRight: () => moveCursor(event.shiftKey ? stops().find((time) => time > now) ?? now : now + step),
      Home: () => moveCursor(view.from),
      End: () => moveCursor(view.to),
      "+": () => zoom(0.5),
      "=": () => zoom(0.5),
      "-": () => zoom(2),
      0: () => show(0, data.length),
      Escape: clearCursor,
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
    const frame = canvas.getBoundingClientRect();
    if (cursor !== null) showTip(frame.left + xOf(cursor), frame.bottom - 12);
    drawCursor();
  }

  function addAxis(parent, className) {
    charts.push({ canvas: add(parent, "canvas", { className, ariaHidden: "true" }), measure: () => AXIS_HEIGHT, paint: drawAxis });
  }

  function addChart(parent, label, measure, paint, plot) {
    const frame = add(parent, "div", { className: "chart" });
    const canvas = add(frame, "canvas", { role: "application", tabIndex: 0, ariaLabel: label });
    const chart = { canvas, line: add(frame, "div", { className: "cursor" }), measure, paint, plot };
    charts.push(chart);
    addAxis(parent, "paper-axis");
    canvas.onpointerdown = (event) => {
      point(event, chart);
      dragStart = cursor;
      drawCursor();
    };
    canvas.onpointermove = (event) => {
      point(event, chart);
      drawCursor();
    };
    canvas.onpointerleave = canvas.onpointercancel = (event) => {
      // A finger leaves when it is lifted, and its values should stay.
      if (event.type === "pointerleave" && (dragStart !== null || event.pointerType === "touch")) return;
      clearCursor();
      drawCursor();
    };
    canvas.ondblclick = () => show(0, data.length);
    canvas.onkeydown = (event) => press(event, chart);
    canvas.onfocus = canvas.onblur = (event) => {
      if (plot) plot.output.ariaLive = event.type === "focus" ? "polite" : "off";
      if (event.type === "blur" && dragStart === null) tip.hidden = true;
    };
  }

  addEventListener("pointerup", (event) => {
    if (event.pointerType === "touch") tipTimer = setTimeout(() => (tip.hidden = true), TIP_TIME);
    const [from, to] = [Math.min(dragStart, cursor), Math.max(dragStart, cursor)];
    const isDrag = dragStart !== null && cursor !== null && xOf(to) - xOf(from) > (event.pointerType === "touch" ? 24 : 6);
    dragStart = null;
    if (isDrag) {
      clearCursor();
      show(from, to);
    }
    drawCursor();
  });

  addAxis(byId("toolbar"), "axis");
  addChart(byId("lanes"), "When each device was heard, and its findings", () => data.lanes.length * laneHeight, drawLanes);
  for (const plot of data.plots) {
    unpack(plot);
    const figure = add(byId("plots"), "figure"), caption = add(figure, "figcaption"), heading = add(caption, "span", { title: plot.field ?? "" });
    add(heading, "b", { textContent: plot.name });
    add(heading, "span", { className: "dim", textContent: ` ${plot.source}` });
    plot.output = add(caption, "output", { ariaLive: "off" });
    const height = plot.labels.length ? Math.min(24 + 16 * plot.labels.length, PLOT_HEIGHT) : PLOT_HEIGHT;
    addChart(figure, `A plot of ${plot.name}`, () => height, drawPlot.bind(null, plot), plot);
  }
  byId("thinned").hidden = !data.plots.some((plot) => plot.values.some(Array.isArray));
  byId("earlier").onclick = () => pan(-0.5);
  byId("later").onclick = () => pan(0.5);
  byId("closer").onclick = () => zoom(0.5);
  byId("wider").onclick = () => zoom(2);
  byId("whole").onclick = () => show(0, data.length);
  for (const link of document.querySelectorAll("a[data-from]")) {
    const [from, to] = [Number(link.dataset.from), Number(link.dataset.to)], margin = Math.max((to - from) / 2, 2);
    link.onclick = (event) => {
      event.preventDefault();
      show(from - margin, to + margin);
      byId("timeline").scrollIntoView();
      byId("lanes").querySelector("canvas").focus({ preventScroll: true });
    };
  }
  addEventListener("scroll", () => (tip.hidden = true));
  addEventListener("popstate", restoreView);
  for (const type of ["resize", "beforeprint", "afterprint"]) addEventListener(type, draw);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
  restoreView();
})();
