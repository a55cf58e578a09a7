# A figure from fidbench (checksum 9faac35c).
# To draw it again: gnuplot theorem_word-length_uniform_n2e4.gp

name = "theorem_word-length_uniform_n2e4"

# "wide-btree"
$panel1_1 << END
16 0.8064
32 2.4448
64 9.4592
128 16.8064
256 16.8064
END
# "wide-z-fast"
$panel1_2 << END
16 37.5744
32 44.3104
64 48.0448
128 51.7792
256 55.5104
END
# "wide-copy-index"
$panel1_3 << END
16 8.576
32 17.408
64 36.9152
128 72.5696
256 136.5632
END
# "wide-gamma-node"
$panel1_4 << END
16 20.4672
32 24.896
64 25.4848
128 33.3888
256 32.8192
END
# "wide-gamma-node:selector=paper"
$panel1_5 << END
16 28.4672
32 40.896
64 49.4848
128 49.3888
256 56.8192
END
# "wide-gamma-node:search=scan"
$panel1_6 << END
16 20.4672
32 24.896
64 25.4848
128 25.3888
256 24.8192
END
# "wide-sorted-array"
$panel2_1 << END
16 15
32 15
64 15
128 15
256 15
END
# "wide-btree"
$panel2_2 << END
16 32
32 16
64 8
128 2
256 2
END
# "wide-z-fast"
$panel2_3 << END
16 17
32 17
64 16
128 3
256 3
END
# "wide-copy-index"
$panel2_4 << END
16 2
32 2
64 2
128 2
256 2
END
# "wide-gamma-node"
$panel2_5 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:selector=paper"
$panel2_6 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:search=scan"
$panel2_7 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-sorted-array"
$panel3_1 << END
16 14.368
32 14.357
64 14.362
128 14.375
256 14.369
END
# "wide-btree"
$panel3_2 << END
16 31.996
32 16
64 7.999
128 0.038
256 0.04
END
# "wide-z-fast"
$panel3_3 << END
16 2.016
32 2.03
64 2.025
128 2.024
256 2.023
END
# "wide-copy-index"
$panel3_4 << END
16 1.497
32 1.505
64 1.497
128 1.495
256 1.497
END
# "wide-gamma-node"
$panel3_5 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:selector=paper"
$panel3_6 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-gamma-node:search=scan"
$panel3_7 << END
16 1
32 1
64 1
128 1
256 1
END
# "wide-sorted-array"
$panel4_1 << END
16 14.368
32 14.357
64 14.362
128 14.375
256 14.369
END
# "wide-btree"
$panel4_2 << END
16 95.988
32 64
64 39.995
128 12.037
256 6.039
END
# "wide-z-fast"
$panel4_3 << END
16 39.713
32 31.077
64 24.281
128 20.887
256 19.209
END
# "wide-copy-index"
$panel4_4 << END
16 97.485
32 65.505
64 41.492
128 13.52
256 7.527
END
# "wide-gamma-node"
$panel4_5 << END
16 100.531
32 66.984
64 34.98
128 15.983
256 7.512
END
# "wide-gamma-node:selector=paper"
$panel4_6 << END
16 102.531
32 68.984
64 37.98
128 17.983
256 10.512
END
# "wide-gamma-node:search=scan"
$panel4_7 << END
16 100.977
32 66.984
64 34.98
128 14.983
256 7.001
END
# "wide-sorted-array"
$panel5_1 << END
16 9.231
32 10.233
64 11.227
128 12.228
256 13.278
END
# "wide-btree"
$panel5_2 << END
16 3
32 4
64 4.999
128 3.036
256 3.037
END
# "wide-z-fast"
$panel5_3 << END
16 15.441
32 17.333
64 17.364
128 17.514
256 17.81
END
# "wide-copy-index"
$panel5_4 << END
16 4
32 5
64 5.999
128 4.029
256 4.03
END
# "wide-gamma-node"
$panel5_5 << END
16 4.999
32 5.999
64 5.998
128 5.5
256 4.766
END
# "wide-gamma-node:selector=paper"
$panel5_6 << END
16 5.125
32 5.999
64 6.505
128 6.003
256 6.006
END
# "wide-gamma-node:search=scan"
$panel5_7 << END
16 4.999
32 5.999
64 5.998
128 5.003
256 4.006
END
# "wide-sorted-array"
$panel6_1 << END
16 228.39 16 16 213.494 247.019
32 229.82 32 32 215.642 249.427
64 230.08 64 64 215.687 245.558
128 339.66 128 128 308.047 365.152
256 362.05 256 256 335.026 386.601
END
# "wide-btree"
$panel6_2 << END
16 71.88 16 16 67.1348 77.6451
32 89.92 32 32 83.2793 95.543
64 113.17 64 64 104.767 121.834
128 134.67 128 128 125.121 144.923
256 127.89 256 256 119.368 138.2
END
# "wide-z-fast"
$panel6_3 << END
16 653.06 16 16 610.254 700.916
32 682.23 32 32 632.677 729.618
64 703.75 64 64 661.375 751.19
128 858.02 128 128 796.411 917.127
256 909.48 256 256 848.482 973.837
END
# "wide-copy-index"
$panel6_4 << END
16 104.99 16 16 94.0442 113.082
32 129.98 32 32 117.915 138.315
64 185.41 64 64 165.994 200.499
128 190.08 128 128 176.924 204.154
256 229.14 256 256 215.201 246.147
END
# "wide-gamma-node"
$panel6_5 << END
16 304.71 16 16 286.376 325.852
32 339.56 32 32 316.023 363.289
64 502.07 64 64 451.553 536.745
128 568.54 128 128 527.703 616.104
256 526.99 256 256 495.894 566.356
END
# "wide-gamma-node:selector=paper"
$panel6_6 << END
16 467.9 16 16 435.043 501.802
32 567 32 32 526.89 604.038
64 783.53 64 64 735.923 841.242
128 1203.79 128 128 1125.78 1303.73
256 1427.57 256 256 1341.01 1519.05
END
# "wide-gamma-node:search=scan"
$panel6_7 << END
16 215.05 16 16 201.426 232.654
32 249.04 32 32 233.93 265.446
64 249.34 64 64 233.119 266.637
128 301.81 128 128 278.957 321.223
256 255.01 256 256 237.469 272.605
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 889.8; font = 9  # in points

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
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.7096; set tmargin at screen 0.9550
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Index (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:144.757]
  set ytics ("0" 0, "50" 50, "100" 100)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel1_4 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.7096; set tmargin at screen 0.9550
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Keys read, at most"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:33.92]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20, "25" 25, "30" 30)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel2_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel2_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.3947; set tmargin at screen 0.6401
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Keys read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:33.91576]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20, "25" 25, "30" 30)
  set xtics norotate center
  plot $panel3_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel3_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel3_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.3947; set tmargin at screen 0.6401
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "w-bit words read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:108.6829]
  set ytics ("0" 0, "20" 20, "40" 40, "60" 60, "80" 80, "100" 100)
  set xtics norotate center
  plot $panel4_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel4_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel4_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel4_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel4_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel4_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 5
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0798; set tmargin at screen 0.3252
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Cache lines read, on average"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:18.8786]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15)
  set xtics norotate center
  plot $panel5_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel5_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel5_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel5_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel5_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel5_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel5_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # Panel 6
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.0798; set tmargin at screen 0.3252
  set title "" offset 0,-0.7
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Cycles per query"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("2⁴" 16, "2⁵" 32, "2⁶" 64, "2⁷" 128, "2⁸" 256)
  unset nonlinear y; unset logscale y
  set yrange [0:1610.193]
  set ytics ("0" 0, "500" 500, "1000" 1000, "1500" 1500)
  set xtics norotate center
  plot $panel6_1 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel6_1 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel6_2 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel6_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel6_3 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#d55e00", \
       $panel6_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel6_4 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#888888", \
       $panel6_4 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#888888", \
       $panel6_5 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel6_6 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel6_7 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel6_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The γ-node paper\0047s Table 1, as functions of w" at 347.8,876.8 center font ",11"
  set label "rank\0073 uniform, n = 2·10⁴\0073 throughput mode" at 347.8,861.8 center tc rgb "#555555"
  set label "wide-btree" at 112.4,22.9 left
  set arrow from 86.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 86.4,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 97.4,22.9 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "wide-z-fast" at 112.4,10.3 left
  set arrow from 86.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 86.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 97.4,10.3 point pt 13 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "wide-copy-index" at 202.0,22.9 left
  set arrow from 176.0,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 176.0,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#888888"
  set label "" at 187.0,22.9 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "wide-gamma-node" at 202.0,10.3 left
  set arrow from 176.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 176.0,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 187.0,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-gamma-node:selector=paper" at 324.1,22.9 left
  set arrow from 298.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 298.1,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#332288"
  set label "" at 309.1,22.9 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-gamma-node:search=scan" at 324.1,10.3 left
  set arrow from 298.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 298.1,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#332288"
  set label "" at 309.1,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "wide-sorted-array" at 522.8,22.9 left
  set arrow from 496.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 496.8,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#222222"
  set label "" at 507.8,22.9 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
