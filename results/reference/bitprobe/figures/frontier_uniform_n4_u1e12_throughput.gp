# A figure from fidbench (checksum 87e5020b).
# To draw it again: gnuplot frontier_uniform_n4_u1e12_throughput.gp

name = "frontier_uniform_n4_u1e12_throughput"

# "Pareto front"
$panel1_1 << END
33.33 29861.1324
41.53 28453.1324
END
# ""
$panel1_2 << END
75.73 592933.1324
175.49 28517.1324
33.33 29861.1324
41.53 28453.1324
END
# "bitprobe-member"
$panel1_3 << END
75.73 592933.1324
175.49 28517.1324
33.33 29861.1324
41.53 28453.1324
END
# "Pareto front"
$panel2_1 << END
56.21 849573.1324
56.86 439077.1324
END
# ""
$panel2_2 << END
100.89 91003237.13
56.61 3394853.132
56.21 849573.1324
56.86 439077.1324
END
# "bitprobe-rank"
$panel2_3 << END
100.89 91003237.13
56.61 3394853.132
56.21 849573.1324
56.86 439077.1324
END
# "Pareto front"
$panel3_1 << END
112.09 849573.1324
113.02 439077.1324
END
# ""
$panel3_2 << END
202.03 91003237.13
113.23 3394853.132
112.09 849573.1324
113.02 439077.1324
END
# "bitprobe-rank"
$panel3_3 << END
202.03 91003237.13
113.23 3394853.132
112.09 849573.1324
113.02 439077.1324
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 888.0; height = 300.0  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,9" \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,9" \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,9" \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.0676; set rmargin at screen 0.3266
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "member" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits)"
  unset nonlinear x; unset logscale x
  set xrange [23.208:212.152]
  set xtics ("50" 50, "100" 100, "150" 150, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [17532.12:1.476905e+08]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000)
  set label "t=5" at 75.73,592933.1 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 175.49,28517.13 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=11" at 33.33,29861.13 center offset 0,0.9 font ",7" tc rgb "#d55e00" front
  set label "t=14" at 41.53,28453.13 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel1_3 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#d55e00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.3964; set rmargin at screen 0.6554
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits)"
  unset nonlinear x; unset logscale x
  set xrange [23.208:212.152]
  set xtics ("50" 50, "100" 100, "150" 150, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [17532.12:1.476905e+08]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000)
  set label "t=10" at 100.89,9.100324e+07 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=11" at 56.61,3394853 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=12" at 56.21,849573.1 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=13" at 56.86,439077.1 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.4 lc rgb "#009e73", \
       $panel2_3 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#009e73"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.7252; set rmargin at screen 0.9842
  set bmargin at screen 0.1980; set tmargin at screen 0.8136
  set title "count" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits)"
  unset nonlinear x; unset logscale x
  set xrange [23.208:212.152]
  set xtics ("50" 50, "100" 100, "150" 150, "200" 200)
  unset nonlinear y; unset logscale y
  set yrange [17532.12:1.476905e+08]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000)
  set label "t=10" at 202.03,9.100324e+07 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=11" at 113.23,3394853 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=12" at 112.09,849573.1 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=13" at 113.02,439077.1 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  plot $panel3_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel3_2 using 1:2 with lines lw 0.4 lc rgb "#009e73", \
       $panel3_3 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9567 center font ",11"
  set label "uniform, n = 4, U = 10¹²\0073 throughput mode" at screen 0.5,0.9068 center tc rgb "#555555"
  set key at screen 0.5,0.0649 center top vertical maxrows 1 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#d55e00" title "bitprobe-member", \
       keyentry with points pt 11 ps marker lw 1.2 lc rgb "#009e73" title "bitprobe-rank"
  unset multiplot
  unset output
}
