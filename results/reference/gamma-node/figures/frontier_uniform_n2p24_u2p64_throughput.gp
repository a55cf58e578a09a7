# A figure from fidbench (checksum d04ad07d).
# To draw it again: gnuplot frontier_uniform_n2p24_u2p64_throughput.gp

name = "frontier_uniform_n2p24_u2p64_throughput"

# "Pareto front"
$panel1_1 << END
349.71 30.55742401
406.76 26.55748504
2213.36 22.5573172
END
# "gamma-node"
$panel1_2 << END
667.37 47.55749649
1986.36 71.55749649
681.43 54.28794235
END
# "sorted-array"
$panel1_3 << END
2213.36 22.5573172
END
# "static-btree"
$panel1_4 << END
349.71 30.55742401
406.76 26.55748504
END
# "fusion-tree"
$panel1_5 << END
3312.12 107.8906607
END
# "y-fast"
$panel1_6 << END
5043.74 94.14253372
4615.71 23.7322287
END
# "veb-tree"
$panel1_7 << END
733.37 204.9994788
END
# "alpha-node"
$panel1_8 << END
1595.18 55.55749649
END
# "beta-node"
$panel1_9 << END
1468.34 47.55749649
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 414.0; height = 362.0  # in points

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
  set lmargin at screen 0.1449; set rmargin at screen 0.9662
  set bmargin at screen 0.2386; set tmargin at screen 0.8455
  set title "pred" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [297.9651:5919.641]
  set logscale x
  set xtics ("500" 500, "1000" 1000, "2000" 2000, "5000" 5000)
  unset nonlinear y; unset logscale y
  set yrange [0:217.2994]
  set ytics ("0" 0, "50" 50, "100" 100, "150" 150, "200" 200)
  set label "selector=paper" at 1986.36,71.5575 right offset -0.7,-0.4 font ",7" tc rgb "#332288" front
  set label "top=veb" at 681.43,54.28794 left offset 0.7,0.4 font ",7" tc rgb "#332288" front
  set label "lines=2" at 406.76,26.55749 right offset -0.7,-0.4 font ",7" tc rgb "#009e73" front
  set label "bucket=4096" at 4615.71,23.73223 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#332288", \
       $panel1_3 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#009e73", \
       $panel1_5 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#e69f00", \
       $panel1_6 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#882255", \
       $panel1_7 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#999933", \
       $panel1_8 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#999933", \
       $panel1_9 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#56b4e9"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9641 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁶⁴\0073 throughput mode" at screen 0.5,0.9228 center tc rgb "#555555"
  set key at screen 0.5,0.1283 center top vertical maxrows 3 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 9 ps marker lw 1.2 lc rgb "#332288" title "gamma-node", \
       keyentry with points pt 2 ps marker lw 1.2 lc rgb "#222222" title "sorted-array", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#009e73" title "static-btree", \
       keyentry with points pt 15 ps marker lw 1.2 lc rgb "#e69f00" title "fusion-tree", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#882255" title "y-fast", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#999933" title "veb-tree", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#999933" title "alpha-node", \
       keyentry with points pt 11 ps marker lw 1.2 lc rgb "#56b4e9" title "beta-node"
  unset multiplot
  unset output
}
