# A figure from fidbench (checksum 6be25ff8).
# To draw it again: gnuplot frontier_ipv4-uint32_n385602_u2p32_throughput.gp

name = "frontier_ipv4-uint32_n385602_u2p32_throughput"

# "Pareto front"
$panel1_1 << END
72.31 11510.72723
108.2 46.60345786
128.28 0.9291719387
379.8 -1.145008174
END
# "elias-fano"
$panel1_2 << END
128.28 0.9291719387
END
# "gap-planes"
$panel1_3 << END
379.8 -1.145008174
END
# "liang-zhou"
$panel1_4 << END
912.55 -0.04343712455
END
# "bitmap-trie"
$panel1_5 << END
108.2 46.60345786
END
# "bitvector"
$panel1_6 << END
72.31 11510.72723
END
# "sorted-array"
$panel1_7 << END
133.48 49.11464816
END
# "sdsl-sd"
$panel1_8 << END
611.51 2.312774721
END
# "sdsl-rrr"
$panel1_9 << END
231.91 1278.558624
END
# "sdsl-plain"
$panel1_10 << END
88.93 13937.67448
END
# "sdsl-hyb"
$panel1_11 << END
156.96 858.1765099
END
# "Pareto front"
$panel2_1 << END
5.21 49.11464816
22.57 0.9291719387
49.78 -1.145008174
END
# "elias-fano"
$panel2_2 << END
22.57 0.9291719387
END
# "gap-planes"
$panel2_3 << END
49.78 -1.145008174
END
# "liang-zhou"
$panel2_4 << END
706.03 -0.04343712455
END
# "bitmap-trie"
$panel2_5 << END
403.96 46.60345786
END
# "bitvector"
$panel2_6 << END
123.78 11510.72723
END
# "sorted-array"
$panel2_7 << END
5.21 49.11464816
END
# "sdsl-sd"
$panel2_8 << END
89.66 2.312774721
END
# "sdsl-rrr"
$panel2_9 << END
874.89 1278.558624
END
# "sdsl-plain"
$panel2_10 << END
26.63 13937.67448
END
# "Pareto front"
$panel3_1 << END
152.92 49.11464816
195.8 0.9291719387
472.92 -1.145008174
END
# "elias-fano"
$panel3_2 << END
195.8 0.9291719387
END
# "gap-planes"
$panel3_3 << END
472.92 -1.145008174
END
# "liang-zhou"
$panel3_4 << END
1621.22 -0.04343712455
END
# "bitmap-trie"
$panel3_5 << END
662.49 46.60345786
END
# "bitvector"
$panel3_6 << END
427.02 11510.72723
END
# "sorted-array"
$panel3_7 << END
152.92 49.11464816
END
# "sdsl-sd"
$panel3_8 << END
703.84 2.312774721
END
# "sdsl-rrr"
$panel3_9 << END
1080.96 1278.558624
END
# "sdsl-plain"
$panel3_10 << END
189.48 13937.67448
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 888.0; height = 314.0  # in points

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
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.691964:2287.822]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [-2.509062:29497.09]
  set nonlinear y via asinh(y/5.0e-01) inverse sinh(y)*5.0e-01
  set ytics ("0" 0, "1" 1, "-1" -1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_3 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#009e73", \
       $panel1_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel1_5 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel1_6 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel1_7 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_8 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_9 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#882255", \
       $panel1_10 using 1:2 with points pt 8 ps marker lw 1.2 lc rgb "#332288", \
       $panel1_11 using 1:2 with points pt 12 ps marker lw 1.2 lc rgb "#999933"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.3964; set rmargin at screen 0.6554
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "select" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.691964:2287.822]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [-2.509062:29497.09]
  set nonlinear y via asinh(y/5.0e-01) inverse sinh(y)*5.0e-01
  set ytics ("0" 0, "1" 1, "-1" -1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_3 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#009e73", \
       $panel2_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel2_5 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel2_6 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel2_7 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_8 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_9 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#882255", \
       $panel2_10 using 1:2 with points pt 8 ps marker lw 1.2 lc rgb "#332288"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.7252; set rmargin at screen 0.9842
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "pred" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [3.691964:2287.822]
  set logscale x
  set xtics ("10" 10, "100" 100, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [-2.509062:29497.09]
  set nonlinear y via asinh(y/5.0e-01) inverse sinh(y)*5.0e-01
  set ytics ("0" 0, "1" 1, "-1" -1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel3_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel3_2 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel3_3 using 1:2 with points pt 13 ps marker lw 1.2 lc rgb "#009e73", \
       $panel3_4 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel3_5 using 1:2 with points pt 15 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel3_6 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#56b4e9", \
       $panel3_7 using 1:2 with points pt 2 ps marker lw 1.2 lc rgb "#222222", \
       $panel3_8 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel3_9 using 1:2 with points pt 4 ps marker lw 1.2 lc rgb "#882255", \
       $panel3_10 using 1:2 with points pt 8 ps marker lw 1.2 lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9586 center font ",11"
  set label "ipv4_uint32, n = 385602, U = 2³²\0073 throughput mode" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "elias-fano", \
       keyentry with points pt 13 ps marker lw 1.2 lc rgb "#009e73" title "gap-planes", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#d55e00" title "liang-zhou", \
       keyentry with points pt 15 ps marker lw 1.2 lc rgb "#56b4e9" title "bitmap-trie", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#56b4e9" title "bitvector", \
       keyentry with points pt 2 ps marker lw 1.2 lc rgb "#222222" title "sorted-array", \
       keyentry with points pt 6 ps marker lw 1.2 lc rgb "#222222" title "sdsl-sd", \
       keyentry with points pt 4 ps marker lw 1.2 lc rgb "#882255" title "sdsl-rrr", \
       keyentry with points pt 8 ps marker lw 1.2 lc rgb "#332288" title "sdsl-plain", \
       keyentry with points pt 12 ps marker lw 1.2 lc rgb "#999933" title "sdsl-hyb"
  unset multiplot
  unset output
}
