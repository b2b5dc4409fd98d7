'use strict';

/** Draws each figure under a root element that names a chart. Users' text is never set as HTML. */
const drawCharts = (() => {
  // Okabe and Ito's colours, which stay apart under colour blindness.
  const COLOURS = ['#0072B2', '#D55E00', '#009E73', '#E69F00', '#CC79A7', '#56B4E9', '#000000'];
  const [BLUE, RED] = COLOURS;
  const GREY = '#9aa5b1';
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'pin', 'roundRect'];
  const MOST_BARS = 25;
  const NARROWEST = 200;

  const brief = value => value == null ? '-' : Number(value.toPrecision(4)).toLocaleString('en', {maximumFractionDigits: 12});
  const withInterval = (cost, factor = 1) => brief(cost.mean * factor) + (cost.half_width == null ? '' : ' ± ' + Number((cost.half_width * factor).toPrecision(2)));
  const costUnit = data => `cost per ${data.time_unit}`;
  const baselineName = data => data.baseline.name === 'today' ? 'today' : 'on arrival';
  const ownName = data => data.rejected ? 'kept' : data.baseline ? 'proposed' : 'simulated';

  function add(parent, tag, className, text) {
    const child = parent.appendChild(document.createElement(tag));
    if (className) child.className = className;
    if (text) child.textContent = text;
    return child;
  }

  function tooltip(linesOf) {
    return {confine: true, formatter: item => {
      const box = document.createElement('div');
      linesOf(item).forEach(line => add(box, 'div', '', line));
      return box;
    }};
  }

  const pointTip = tooltip(item => [item.seriesName, item.data.tip ?? item.value.map(brief).join(': ')]);
  const valueAxis = (name, more) => ({type: 'value', name, nameLocation: 'middle', nameGap: 28, axisLine: {onZero: false},
    splitLine: {lineStyle: {color: '#edf0f3'}}, ...more});
  const upright = (name, more) => valueAxis(name, {nameLocation: 'end', nameGap: 12, nameTextStyle: {align: 'left'}, ...more});
  // ECharts reads braces in a label as markup unless a function supplies it.
  const nameAxis = names => ({type: 'category', data: names, inverse: true, axisTick: {show: false},
    axisLabel: {interval: 0, formatter: name => name.length > 30 ? name.slice(0, 29) + '…' : name}});

  function plot(parent, height, option) {
    const box = add(parent, 'div', 'plot');
    box.style.height = height + 'px';
    box.setAttribute('role', 'img');
    box.setAttribute('aria-label', parent.firstChild.textContent);
    const chart = echarts.init(box, null, {renderer: 'svg'});
    chart.setOption({animation: false, color: COLOURS,  tooltip: pointTip,
      grid: {left: 12, right: 28, top: option.legend ? 64 : 32, bottom: 28, containLabel: true}, ...option});
    new ResizeObserver(() => {
      if (chart.isDisposed() || box.clientWidth < NARROWEST) return;
      chart.resize();
      // Printing observes no resize, so there the drawing is scaled.
      box.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    }).observe(box);
    return chart;
  }

  const legend = names => ({data: names, top: 0, left: 0, selectedMode: false});

  function panels(figure, items, titleOf, draw, width) {
    const grid = add(figure, 'div', 'panels');
    grid.style.setProperty('--panel', width + 'px');
    const boxes = items.map(item => add(add(grid, 'div'), 'p', '', titleOf(item)).parentNode);
    items.forEach((item, i) => draw(boxes[i], item));
  }

  /** Horizontal bars, one row per name. Each series has a name, a colour and a value per row. */
  function bars(figure, names, series, axis, stacked) {
    const rowHeight = stacked || series.length === 1 ? 26 : 34;
    plot(figure, 90 + rowHeight * names.length, {
      legend: legend(series.map(own => own.name)), xAxis: axis, yAxis: nameAxis(names),
      grid: {left: 12, right: 28, top: 32, bottom: 28, containLabel: true},
      tooltip: tooltip(item => [item.name, `${item.seriesName}: ${brief(item.value)} (${axis.name})`]),
      series: series.map(own => ({type: 'bar', stack: stacked ? 'all' : null, barMaxWidth: 18, barGap: '10%', ...own})),
    });
  }

  /** The indexes of the rows to show: all in their order, or else those that rank highest. */
  function chosen(figure, rows, rankOf, what) {
    const all = rows.map((row, i) => i);
    if (rows.length <= MOST_BARS) return all;
    add(figure, 'p', 'hint', `The ${MOST_BARS} ${what}, of ${rows.length}.`);
    return all.sort((a, b) => rankOf(rows[b]) - rankOf(rows[a])).slice(0, MOST_BARS);
  }

  const costSeries = costs => [
    {name: 'holding', color: BLUE, data: costs.map(cost => cost.holding)},
    {name: 'backlog', color: RED, data: costs.map(cost => cost.backlog)}];

  /** A line with its 95% band. Each point is an x and an interval. */
  function band(name, index, points, factor = 1) {
    const edge = sign => points.map(([x, y]) => [x, factor * (y.mean + sign * (y.half_width ?? 0))]);
    const outline = [...edge(1), ...edge(-1).reverse()];
    const color = COLOURS[index % COLOURS.length];
    return [
      {type: 'custom', silent: true, clip: true, data: outline, renderItem: (item, api) => item.dataIndex > 0 ? null
        : {type: 'polygon', shape: {points: outline.map(point => api.coord(point))}, style: {fill: color, opacity: 0.16}}},
      {type: 'line', name, color, symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: 6, showAllSymbol: true,
        data: points.map(([x, y]) => ({value: [x, factor * y.mean], tip: `${brief(x)}: ${withInterval(y, factor)}`}))}];
  }

  function whiskers(rows) {
    return {type: 'custom', silent: true, clip: true, z: 3, encode: {x: [1, 2], y: 0},
      data: rows.map((cost, i) => [i, cost.mean - (cost.half_width ?? 0), cost.mean + (cost.half_width ?? 0)]),
      renderItem: (item, api) => {
        const [[x1, y], [x2]] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
        const points = [[x1, y - 4], [x1, y + 4], [x1, y], [x2, y], [x2, y - 4], [x2, y + 4]];
        return {type: 'polyline', shape: {points}, style: {stroke: '#1c2530', fill: null}};
      }};
  }

  const showsGapLeft = scenario => scenario.kind === 'problem' && scenario.methods[0].gap_left != null;
  const inPercent = share => ({mean: 100 * share.mean, half_width: share.half_width ? 100 * share.half_width : null});

  /** A bar with whiskers for each row, which is a name, an interval, and a colour unless it is the method's own. */
  function methodBars(parent, axisName, rows) {
    const positive = rows.every(([, value]) => value.mean >= 0);
    plot(parent, 70 + 24 * rows.length, {
      xAxis: valueAxis(axisName, {min: positive ? 0 : null, splitNumber: 4}), yAxis: {...nameAxis(rows.map(row => row[0])), axisLine: {onZero: false}},
      grid: {left: 12, right: 28, top: 8, bottom: 28, containLabel: true}, tooltip: tooltip(item => [item.name, item.data.tip]),
      series: [{type: 'bar', barMaxWidth: 16, data: rows.map(([, value, color], i) =>
        ({value: value.mean, tip: withInterval(value), itemStyle: {color: color ?? COLOURS[i % COLOURS.length]}}))},
        {...whiskers(rows.map(row => row[1])), ...(rows.some(([, value]) => value.half_width) ? {} : {data: []})}]});
  }

  /** Buttons do for the keyboard what the slider does for the mouse. */
  function zoomButtons(figure, chart) {
    const row = add(figure, 'div', 'row on-screen');
    for (const [label, shift, scale] of [['Earlier', -0.5, 1], ['Later', 0.5, 1], ['Zoom in', 0, 0.5], ['Zoom out', 0, 2]]) {
      add(row, 'button', '', label).onclick = () => {
        const {start, end} = chart.getOption().dataZoom[0];
        const width = Math.min(100, (end - start) * scale);
        const from = Math.max(0, Math.min(100 - width, (start + end - width) / 2 + shift * width));
        chart.dispatchAction({type: 'dataZoom', start: from, end: from + width});
      };
    }
  }

  /** The log and its replay as two lines. Each point is an x and a y. */
  function besideTheLog(figure, pointsOf, xAxis, yAxis, tipOf) {
    const series = [['actual', '#1c2530', 'solid'], ['simulated', RED, 'dashed']].map(([name, color, type]) =>
      ({type: 'line', name, color, lineStyle: {type}, symbolSize: 3, data: pointsOf(name).map(value => ({value, tip: tipOf(value)}))}));
    plot(figure, 300, {legend: legend(['actual', 'simulated']), xAxis, yAxis, series});
  }

  const charts = {
    explainedBy(figure, {fit: {explained_by: shares}}) {
      const parts = [['work', shares.work, BLUE], ['queues', shares.queues, RED], ['waits taken as given', shares.given, GREY]];
      bars(figure, [''], parts.map(([name, share, color]) => ({name, color, data: [100 * share]})), valueAxis('% of flow time', {max: 100}), true);
    },

    flowTimes(figure, {fit}) {
      besideTheLog(figure, name => fit.flow_time.map(own => [own[name], 100 * own.share]), valueAxis(`flow time in ${fit.unit}s`),
        upright('% of orders', {max: 100}), ([time, share]) => `${brief(share)}% within ${brief(time)}`);
    },

    workInProcess(figure, {fit, time_unit}) {
      const dated = typeof fit.work_in_process[0].time === 'string';
      besideTheLog(figure, name => fit.work_in_process.map(own => [own.time, own[name]]),
        dated ? {type: 'time', axisLabel: {hideOverlap: true}} : valueAxis(time_unit, {scale: true}), upright('orders'),
        ([time, orders]) => `${dated ? time.replace('T', ' ') : brief(time)}: ${brief(orders)}`);
    },

    busyShares(figure, {fit}) {
      const rows = chosen(figure, fit.machines, own => own.busy.actual, 'busiest work centres').map(i => fit.machines[i]);
      const series = [['actual', GREY], ['simulated', RED]].map(([name, color]) => ({name, color, data: rows.map(own => 100 * own.busy[name])}));
      bars(figure, rows.map(own => own.machine), series, valueAxis('% busy'), false);
    },

    costByKind(figure, data) {
      const cases = data.cases?.map(own => [own.name, own.cost])
        ?? [...(data.baseline ? [[baselineName(data), data.baseline.expected]] : []), [ownName(data), data.expected ?? data.cost]];
      bars(figure, cases.map(own => own[0]), costSeries(cases.map(own => own[1])), valueAxis(costUnit(data)), true);
    },

    costByProduct(figure, data) {
      const rows = chosen(figure, data.products, own => own.holding + own.backlog, 'dearest products').map(i => data.products[i]);
      bars(figure, rows.map(own => own.product), costSeries(rows), valueAxis(costUnit(data)), true);
    },

    onTime(figure, data) {
      const rows = chosen(figure, data.products, own => -(own.on_time ?? 1), 'products that are least often on time');
      const shares = figures => rows.map(i => figures.expected?.products[i].on_time?.mean ?? figures.products[i].on_time).map(share => share == null ? null : 100 * share);
      const series = [{name: ownName(data), color: BLUE, data: shares(data)}];
      if (data.baseline) series.unshift({name: baselineName(data), color: GREY, data: shares(data.baseline)});
      bars(figure, rows.map(i => data.products[i].product), series, valueAxis('% on time', {max: 100}), false);
    },

    timeUse(figure, {time_use: use, time_unit}) {
      const parts = [['run', use.run, BLUE], ['setup', use.setup, BLUE], ['changeover', use.changeover, BLUE],
        ['waiting for a machine', use.waiting_for_machine, RED], ['waiting for a crew', use.waiting_for_crew, RED],
        ['waiting for a load', use.waiting_for_load, RED], ['outside, or in a wait', use.outside, GREY]];
      const series = (name, color) => ({name, color, data: parts.map(part => part[2] === color ? part[1] : null)});
      bars(figure, parts.map(part => part[0]), [series('work', BLUE), series('queues', RED), series('fixed waits', GREY)], valueAxis(`${time_unit}s per order`), true);
    },

    machines(figure, data) {
      const rows = chosen(figure, data.machines, own => own.utilization / own.availability, 'busiest work centres').map(i => data.machines[i]);
      const series = [{name: 'working', color: BLUE, data: rows.map(own => 100 * own.utilization)}];
      if (rows.some(own => own.availability < 0.9999)) {
        series.push({name: 'off shift or broken down', color: GREY, data: rows.map(own => 100 * (1 - own.availability))});
      }
      bars(figure, rows.map(own => own.machine), series, valueAxis('% of shop time', {max: 100}), true);
    },

    overTime(figure, {timeline, time_unit, horizon}) {
      const line = (name, values, type) => ({type: 'line', name, symbolSize: 3, lineStyle: {type}, itemStyle: {opacity: 0},
        data: values.map((value, i) => [timeline.times[i], value])});
      plot(figure, 280, {
        legend: {...legend(['inside', 'past due']), itemStyle: {opacity: 0}},
        xAxis: valueAxis(`time (${time_unit}s)`, {max: horizon}), yAxis: upright(timeline.replications > 1 ? `orders, mean of ${timeline.replications} replications` : 'orders'),
        series: [line('inside', timeline.inside, 'solid'), line('past due', timeline.late, 'dashed')]});
    },

    /** A plan has a schedule with real times, and a simulation the timeline of one replication. */
    gantt: (figure, data) => charts[data.schedule ? 'planGantt' : 'replicationGantt'](figure, data),

    replicationGantt(figure, {timeline, time_unit, horizon, warmup, machines}) {
      const centres = machines.map(own => own.machine);
      const place = name => centres.includes(name) ? centres.indexOf(name) : centres.indexOf(name.replace(/ #\d+$/, ''));
      const rows = [...new Set(timeline.bars.map(bar => bar.machine))].sort((a, b) => place(a) - place(b) || a.localeCompare(b, 'en', {numeric: true}));
      if (timeline.bars_until < horizon) add(figure, 'p', 'hint', `The first ${timeline.bars.length} operations.`);
      const series = (name, color, late) => ({type: 'custom', name, color, clip: true, progressive: 0, encode: {x: [1, 2], y: 0},
        data: timeline.bars.filter(bar => bar.late === late).map(bar => ({value: [rows.indexOf(bar.machine), bar.start, bar.end], bar})),
        renderItem: (item, api) => {
          const [[from, y], [to]] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
          const height = api.size([0, 1])[1] * (late ? 0.8 : 0.55);
          return {type: 'rect', shape: {x: from, y: y - height / 2, width: Math.max(0.5, to - from - 1), height}, style: {fill: color}};
        }});
      const shown = Math.min(100, 100 * 40 * rows.length / timeline.bars.length);
      const start = Math.min(100 - shown, 100 * warmup / timeline.bars_until);
      zoomButtons(figure, plot(figure, 150 + Math.max(14, Math.min(30, 420 / rows.length)) * rows.length, {
        legend: legend(['order on time', 'order late']), grid: {left: 12, right: 28, top: 32, bottom: 68, containLabel: true},
        xAxis: valueAxis(`time (${time_unit}s)`, {max: timeline.bars_until, axisLabel: {formatter: brief}}), yAxis: nameAxis(rows),
        dataZoom: [{type: 'slider', filterMode: 'weakFilter', start, end: start + shown, height: 20, bottom: 10, showDataShadow: false, labelFormatter: ''}],
        tooltip: tooltip(({data: {bar}}) => [`${bar.product}, order ${bar.order}`, `${bar.machine}: ${brief(bar.start)} to ${brief(bar.end)}`, `due at ${brief(bar.due)}`]),
        series: [series('order on time', BLUE, false), series('order late', RED, true)]}));
    },

    curves(figure, data) {
      const titleOf = curve => curve.setting + (curve.owner == null ? '' : ' of ' + curve.owner);
      const draw = (box, curve) => {
        const points = [[curve.value, {mean: 0}], ...curve.moves.map(move => [move.value, move.extra_cost])].sort((a, b) => a[0] - b[0]);
        const isCap = curve.setting.endsWith('cap');
        plot(box, 180, {
          xAxis: valueAxis(isCap ? 'orders' : data.time_unit + 's', {min: points[0][0], max: points.at(-1)[0], minInterval: isCap ? 1 : 0, splitNumber: 2}),
          yAxis: upright('extra ' + costUnit(data), {splitNumber: 3}),
          series: [...band(titleOf(curve), 0, points), {type: 'scatter', name: 'proposed', color: RED, symbolSize: 10, z: 5, data: [[curve.value, 0]]}]});
      };
      panels(figure, data.clear_curves, titleOf, draw, 220);
    },

    frontier(figure, data) {
      const {points, baseline} = data.frontier;
      const mark = (point, name) => ({name, value: [100 * point.on_time.mean, point.cost.mean],
        tip: `${withInterval(point.on_time, 100)}% on time at ${withInterval(point.cost)}`});
      const label = {show: true, position: 'top', distance: 8, formatter: item => item.name};
      const [curve, line] = band('tuned settings', 0, points.map(point => [100 * point.on_time.mean, point.cost]));
      plot(figure, 340, {
        legend: legend([line.name, baselineName(data)]),
        xAxis: valueAxis('% on time', {scale: true}), yAxis: upright(costUnit(data), {scale: true}),
        series: [curve, {...line, symbolSize: 8, label, labelLayout: {hideOverlap: true}, data: points.map((point, i) => mark(point, String(i + 1)))},
          {type: 'scatter', name: baselineName(data), color: RED, symbol: 'diamond', symbolSize: 14, z: 5,
            label: {...label, position: 'left'}, data: [mark(baseline, baselineName(data))]}]});
    },

    planGantt(figure, data) {
      const dated = typeof data.schedule[0]?.start === 'string';
      const time = cell => dated ? Date.parse(cell + 'Z') : cell;
      const label = cell => dated ? cell.slice(0, 16).replace('T', ' ') : brief(cell);
      const counts = new Map(data.dispatch.map(list => [list.machine, list.count]));
      const rowOf = job => counts.get(job.machine) > 1 ? `${job.machine} #${job.unit}` : job.machine;
      const jobs = data.schedule.filter(job => job.start != null && job.end != null);
      if (!jobs.length) return void add(figure, 'p', 'hint', 'No operation starts in the next four weeks.');
      const centres = [...counts.keys()];
      const rows = [...new Set([...jobs].sort((a, b) => centres.indexOf(a.machine) - centres.indexOf(b.machine) || a.unit - b.unit).map(rowOf))];
      const now = dated ? time(data.now.replace(' ', 'T')) : Number(data.now);
      const ends = jobs.map(job => time(job.end)).sort((a, b) => a - b);
      const series = (name, color, own) => ({type: 'custom', name, color, clip: true, encode: {x: [1, 2], y: 0},
        data: own.map(job => ({value: [rows.indexOf(rowOf(job)), Math.max(now, time(job.start)), time(job.end)], job})),
        renderItem: (item, api) => {
          const [[x1, y], [x2]] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
          return {type: 'rect', shape: {x: x1, y: y - 8, width: Math.max(1, x2 - x1 - 1), height: 16}, style: {fill: color}};
        }});
      zoomButtons(figure, plot(figure, 130 + 24 * rows.length, {useUTC: true, legend: legend(['safe', 'at risk']), yAxis: nameAxis(rows),
        xAxis: dated ? {type: 'time', min: now, splitLine: {show: true, lineStyle: {color: '#edf0f3'}},
          axisLabel: {hideOverlap: true, formatter: {month: '{ee} {d} {MMM}', year: '{ee} {d} {MMM}', day: '{ee} {d} {MMM}'}}} : valueAxis('', {min: now}),
        grid: {left: 12, right: 28, top: 32, bottom: 52, containLabel: true},
        dataZoom: [{type: 'slider', filterMode: 'weakFilter', showDataShadow: false, showDetail: false, height: 20, bottom: 12,
          startValue: now, endValue: ends[Math.min(ends.length - 1, MOST_BARS * rows.length)]}],
        tooltip: tooltip(({data: {job}}) => [`${job.order}: ${brief(job.quantity)} of ${job.product}, step ${job.step}`, `${label(job.start)} to ${label(job.end)}`, job.due === null ? 'no due date' : `due ${label(job.due)}`]),
        series: [series('safe', BLUE, jobs.filter(job => !job.at_risk)), series('at risk', RED, jobs.filter(job => job.at_risk))]}));
    },

    weeklyLoad(figure, data) {
      const centres = data.dispatch.map(list => ({name: list.machine, weeks: data.load.filter(week => week.machine === list.machine)}));
      const shown = chosen(figure, centres, own => Math.max(...own.weeks.map(week => week.load ?? 0)), 'busiest work centres').map(i => centres[i]);
      const parts = [['open orders', 'open_orders', BLUE], ['new orders', 'new_orders', COLOURS[5]], ['left waiting', 'waiting', RED]];
      add(figure, 'p', 'hint', `Machine ${data.time_unit}s on open orders (dark blue) and new ones (light blue), and work left waiting at the week's end (orange). The line is capacity.`);
      panels(figure, shown, own => own.name, (box, {weeks}) => plot(box, 170, {
        xAxis: {type: 'category', data: weeks.map(week => typeof week.week === 'string' ? week.week.slice(5) : brief(week.week))},
        yAxis: upright('', {splitNumber: 3}), grid: {left: 12, right: 12, top: 12, bottom: 8, containLabel: true},
        tooltip: tooltip(item => [`Week of ${weeks[item.dataIndex].week}`, `${item.seriesName}: ${brief(item.value)}`]),
        series: [...parts.map(([name, field, color]) => ({type: 'bar', stack: 'all', name, color, barMaxWidth: 28, data: weeks.map(week => week[field])})),
          {type: 'line', name: 'capacity', color: GREY, step: 'middle', symbolSize: 4, data: weeks.map(week => week.capacity)}]}), 320);
    },

    progress(figure, data) {
      plot(figure, 260, {xAxis: valueAxis('replications used', {max: 'dataMax'}), yAxis: upright('extra ' + costUnit(data)),
        series: band('above the proposed settings', 0, data.progress.map(point => [point.replications, point.extra_cost]))});
    },

    bookCosts(figure, data) {
      panels(figure, data.table4, row => row.scenario, (box, row) => {
        const scenario = data.scenarios.find(own => own.scenario === row.scenario);
        const [baseline, classic] = scenario.methods.map(own => own.method);
        methodBars(box, costUnit(scenario), [[baseline, row.baseline.cost], [classic, row.psi_classic.cost],
          ['paper: baseline', {mean: row.published.baseline}, GREY], ['paper: Ψ', {mean: row.published.psi}, GREY]]);
      }, 420);
    },

    finalCosts(figure, data) {
      panels(figure, data.scenarios, own => own.scenario, (box, scenario) => {
        if (showsGapLeft(scenario)) methodBars(box, 'gap left (%)', scenario.methods.map(own => [own.method, inPercent(own.gap_left)]));
        else methodBars(box, scenario.kind === 'shop' ? costUnit(scenario) : 'cost', scenario.methods.map(own => [own.method, own.cost]));
      }, 420);
    },

    methodCurves(figure, data) {
      panels(figure, data.scenarios, own => own.scenario, (box, scenario) => {
        const [name, valueOf] = scenario.kind === 'shop' ? [`above ${scenario.reference} (%)`, point => inPercent(point.gap)]
          : showsGapLeft(scenario) ? ['gap left (%)', point => inPercent(point.gap_left)] : ['cost', point => point.cost];
        // Early recommendations can be so poor that they would flatten everything else.
        const later = scenario.methods.flatMap(own => own.curve.slice(own.curve.length / 2 + 1)).map(point => valueOf(point).mean);
        const top = Math.max(1, Math.ceil(1.4 * Math.max(...later)));
        // Wide early bands would do the same from below.
        const bottom = Math.min(0, Math.floor(Math.min(...scenario.methods.flatMap(own => own.curve).map(point => valueOf(point).mean))));
        plot(box, 320, {
          legend: legend(scenario.methods.map(own => own.method)), grid: {left: 12, right: 28, top: 76, bottom: 28, containLabel: true},
          xAxis: valueAxis('replications used'), yAxis: upright(name, {min: bottom, max: top}),
          series: scenario.methods.flatMap((own, i) => band(own.method, i, own.curve.map(point => [point.replications, valueOf(point)])))});
      }, 420);
    },

    areas(figure, data) {
      methodBars(figure, 'area', data.areas.map(own => [own.method, own.area]));
    },

    solvability(figure, data) {
      panels(figure, data.solvability, own => `gap left at most ${brief(100 * own.threshold)}%`, (box, {methods}) => plot(box, 320, {
        legend: legend(methods.map(own => own.method)), grid: {left: 12, right: 28, top: 76, bottom: 28, containLabel: true},
        xAxis: valueAxis('budget used (%)', {max: 100}), yAxis: upright('runs solved (%)', {min: 0, max: 100}),
        series: methods.map((own, i) => ({type: 'line', step: 'end', name: own.method, color: COLOURS[i % COLOURS.length],
          symbol: SYMBOLS[i % SYMBOLS.length], symbolSize: 6, showAllSymbol: true,
          data: own.curve.map(point => [100 * point.budget_share, 100 * point.solved])}))}), 420);
    },

    levelSets(figure, data) {
      const pair = (sets, name, index, valueOf) => [['scatter', sets.levels], ['line', sets.fitted]].map(([type, levels]) => (
        {type, name, color: COLOURS[index], symbol: type === 'line' ? 'none' : SYMBOLS[index], symbolSize: 4, data: levels.map(level => [level.level, valueOf(level)])}));
      const views = data.level_sets.flatMap(sets => [[sets, true], [sets, false]]);
      panels(figure, views, ([sets, isMeasure]) => `${sets.title}: ${isMeasure ? 'measure' : 'centroid'}`, (box, [sets, isMeasure]) => {
        const names = sets.variables.slice(0, 4);
        plot(box, 260, {
          xAxis: valueAxis('level ξ (value of the objective)', {scale: true}),
          ...(isMeasure ? {yAxis: upright('share of the domain at or below ξ'), series: pair(sets, 'measure', 0, level => level.measure)}
            : {legend: legend(names), yAxis: upright('coordinate, in its own unit'), series: names.flatMap((name, i) => pair(sets, name, i, level => level.centroid[i]))})});
      }, 420);
    },
  };

  return (root, data) => root.querySelectorAll('figure[data-chart]').forEach(figure => charts[figure.dataset.chart](figure, data));
})();
