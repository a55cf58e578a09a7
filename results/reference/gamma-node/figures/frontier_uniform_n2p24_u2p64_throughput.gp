# A figure from fidbench (checksum 9173b2d7).
# To draw it again: gnuplot frontier_uniform_n2p24_u2p64_throughput.gp

name = "frontier_uniform_n2p24_u2p64_throughput"

# "Pareto front"
$panel1_1 << END
788.09 26.55748504
5710.91 22.5573172
END
# "gamma-node"
$panel1_2 << END
1914.13 47.55749649 1700.45 2328.98 47.5575 47.5575
2638.8 71.55749649 2468.6 2846.05 71.5575 71.5575
1460.93 54.28794235 1356.72 1553.74 54.2879 54.2879
END
# "sorted-array"
$panel1_3 << END
5710.91 22.5573172 5188.82 6341.11 22.5573 22.5573
END
# "static-btree"
$panel1_4 << END
868.74 30.55742401 805.945 938.971 30.5574 30.5574
788.09 26.55748504 697.988 847.442 26.5575 26.5575
END
# "fusion-tree"
$panel1_5 << END
4680.29 107.8906607 4306.41 5084.69 107.891 107.891
END
# "y-fast"
$panel1_6 << END
8167.02 94.14253372 7413.99 8781.28 94.1425 94.1425
7022.53 23.7322287 6533.41 7535.1 23.7322 23.7322
END
# "veb-tree"
$panel1_7 << END
1239.41 204.9994788 1131.8 1349.71 204.999 204.999
END
# "alpha-node"
$panel1_8 << END
2292.31 55.55749649 2091.77 2498.89 55.5575 55.5575
END
# "beta-node"
$panel1_9 << END
2139.17 47.55749649 1996.27 2360.59 47.5575 47.5575
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 397.0; font = 9  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,".font \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,".font \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,".font \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set errorbars 0.5
  set style textbox opaque noborder margins 0.3,0.3
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.1157; set rmargin at screen 0.9727
  set bmargin at screen 0.1788; set tmargin at screen 0.8589
  set title "pred" offset 0,-0.7
  set xlabel "Cycles per query" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [599.6051:10222.11]
  set logscale x
  set xtics ("1000" 1000, "2000" 2000, "5000" 5000, "10000" 10000)
  unset nonlinear y; unset logscale y
  set yrange [0:217.2994]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150, "200" 200)
  set xtics norotate center
  set label "selector=paper" at 2638.8,71.5575 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "top=veb" at 1460.93,54.28794 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "lines=2" at 788.09,26.55749 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "bucket=4096" at 7022.53,23.73223 left offset 0.7,0.4 font ",7" tc rgb "#882255" front
  plot $panel1_1 using 1:2 with steps lw 4 dt solid lc rgb "#d0d0d0", \
       $panel1_2 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel1_2 using 1:2 with points pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_3 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel1_3 using 1:2 with points pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_4 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_5 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel1_5 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_6 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_7 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_7 using 1:2 with points pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_8 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel1_8 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_9 using 1:2:3:4 with xerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel1_9 using 1:2 with points pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at 256.7,384.0 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁶⁴\0073 throughput mode" at 256.7,369.0 center tc rgb "#555555"
  set label "Pareto front" at 62.3,22.9 left
  set arrow from 36.3,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 36.3,22.9 rto 22,0 nohead lw 4 dt solid lc rgb "#d0d0d0"
  set label "gamma-node" at 62.3,10.3 left
  set label "" at 47.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "sorted-array" at 158.2,22.9 left
  set label "" at 143.2,22.9 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  set label "static-btree" at 158.2,10.3 left
  set label "" at 143.2,10.3 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "fusion-tree" at 251.1,22.9 left
  set label "" at 236.1,22.9 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "y-fast" at 251.1,10.3 left
  set label "" at 236.1,10.3 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "veb-tree" at 338.4,22.9 left
  set label "" at 323.4,22.9 point pt 7 ps marker lw 1.2 lc rgb "#999933" front
  set label "alpha-node" at 338.4,10.3 left
  set label "" at 323.4,10.3 point pt 13 ps marker lw 1.2 lc rgb "#999933" front
  set label "beta-node" at 427.1,22.9 left
  set label "" at 412.1,22.9 point pt 11 ps marker lw 1.2 lc rgb "#56b4e9" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
