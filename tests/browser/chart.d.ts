// Chart.js is inlined before the explorer's scripts, and defines this global.
declare const Chart: typeof import('chart.js').Chart;
