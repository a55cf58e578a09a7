# A figure from fidbench (checksum be243809).
# To draw it again: gnuplot frontier_uniform_n2e7_u1e15_throughput.gp

name = "frontier_uniform_n2e7_u1e15_throughput"

# "Pareto front"
$panel1_1 << END
144.97 0.8223128871
228.66 0.2340120871
358.69 0.1404120871
1043.52 0.03688568706
1232.56 0.01697528707
END
# ""
$panel1_2 << END
228.66 0.2340120871
358.69 0.1404120871
END
# ""
$panel1_3 << END
1065.93 0.06454968706
1043.52 0.03688568706
1232.56 0.01697528707
END
# "static-btree"
$panel1_4 << END
286.23 44.98203129
END
# "gamma-node"
$panel1_5 << END
787.23 61.98205369
END
# "elias-fano"
$panel1_6 << END
144.97 0.8223128871
END
# "gap-planes"
$panel1_7 << END
228.66 0.2340120871
358.69 0.1404120871
END
# "liang-zhou"
$panel1_8 << END
1065.93 0.06454968706
1043.52 0.03688568706
1232.56 0.01697528707
END
# "sdsl-sd"
$panel1_9 << END
367.61 1.290353687
END
# "Pareto front"
$panel2_1 << END
36.09 44.98203129
109.08 0.8223128871
211 0.2340120871
510.58 0.1404120871
941.25 0.06454968706
1001.28 0.03688568706
1115.75 0.01697528707
END
# ""
$panel2_2 << END
211 0.2340120871
510.58 0.1404120871
END
# ""
$panel2_3 << END
941.25 0.06454968706
1001.28 0.03688568706
1115.75 0.01697528707
END
# "static-btree"
$panel2_4 << END
36.09 44.98203129
END
# "gamma-node"
$panel2_5 << END
41.52 61.98205369
END
# "elias-fano"
$panel2_6 << END
109.08 0.8223128871
END
# "gap-planes"
$panel2_7 << END
211 0.2340120871
510.58 0.1404120871
END
# "liang-zhou"
$panel2_8 << END
941.25 0.06454968706
1001.28 0.03688568706
1115.75 0.01697528707
END
# "sdsl-sd"
$panel2_9 << END
320.74 1.290353687
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 314.0  # in points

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
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [29.19992:1523.398]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.01037696:101.3941]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set label "t=10" at 358.69,0.1404121 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=10" at 1043.52,0.03688569 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=12" at 1232.56,0.01697529 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.4 lc rgb "#009e73", \
       $panel1_3 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#009e73", \
       $panel1_5 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#332288", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_7 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#009e73", \
       $panel1_8 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel1_9 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "select" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [29.19992:1523.398]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.01037696:101.3941]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10, "100" 100)
  set label "t=10" at 510.58,0.1404121 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "t=10" at 1001.28,0.03688569 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=12" at 1115.75,0.01697529 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.4 lc rgb "#009e73", \
       $panel2_3 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel2_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#009e73", \
       $panel2_5 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#332288", \
       $panel2_6 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_7 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#009e73", \
       $panel2_8 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel2_9 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9586 center font ",11"
  set label "uniform, n = 2·10⁷, U = 10¹⁵\0073 throughput mode" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#009e73" title "static-btree", \
       keyentry with points pt 9 ps marker lw 1.2 lc rgb "#332288" title "gamma-node", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "elias-fano", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#009e73" title "gap-planes", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#d55e00" title "liang-zhou", \
       keyentry with points pt 6 ps marker lw 1.2 lc rgb "#222222" title "sdsl-sd"
  unset multiplot
  unset output
}
