# A figure from fidbench (checksum 065a657b).
# To draw it again: gnuplot theorem_gamma-table-1_nested.gp

name = "theorem_gamma-table-1_nested"

# "gamma-node"
$panel1_1 << END
1024 27.125
16384 25.1640625
131072 25.02050781
1048576 25.00305176
16777216 25.00019073
END
# "static-btree"
$panel1_2 << END
1024 9.9375
16384 8.12109375
131072 8.019042969
1048576 8.002380371
16777216 8.000118256
END
# "fusion-tree"
$panel1_3 << END
1024 85.6875
16384 85.35546875
131072 85.33837891
1048576 85.3336792
16777216 85.33335495
END
# "y-fast"
$panel1_4 << END
1024 73.125
4096 59.9375
16384 59.3203125
65536 47.47753906
131072 50.59619141
262144 49.54077148
1048576 38.55340576
16777216 33.14707184
END
# "y-fast:bucket=4096"
$panel1_5 << END
16384 0.97265625
131072 1.091796875
1048576 1.0078125
16777216 0.8612327576
END
# "veb-tree"
$panel1_6 << END
1024 187.8125
16384 188.09375
131072 230.1333008
1048576 224.9936523
16777216 197.7932167
END
# "alpha-node"
$panel1_7 << END
1024 35.125
4096 33.53125
16384 33.1640625
65536 33.04101562
131072 33.02050781
262144 33.01025391
1048576 33.00305176
16777216 33.00019073
END
# "beta-node"
$panel1_8 << END
1024 27.125
4096 25.53125
16384 25.1640625
65536 25.04101562
131072 25.02050781
262144 25.01025391
1048576 25.00305176
16777216 25.00019073
END
# "gamma-node:selector=paper"
$panel1_9 << END
1024 51.125
4096 49.53125
16384 49.1640625
65536 49.04101562
131072 49.02050781
262144 49.01025391
1048576 49.00305176
16777216 49.00019073
END
# "gamma-node:top=veb"
$panel1_10 << END
1024 43.375
16384 38.2578125
131072 43.69433594
1048576 47.75598145
16777216 47.8925705
END
# "gamma-node:top=veb,selector=paper"
$panel1_11 << END
1024 67.375
4096 62.71875
16384 62.2578125
65536 61.49121094
262144 69.83251953
1048576 71.75598145
END
# "y-fast:bucket=8"
$panel1_12 << END
1024 445.625
4096 339.5625
16384 341.1171875
65536 258.1689453
262144 283.1794434
1048576 209.5085449
END
# "fusion-tree:sketch=hardware"
$panel1_13 << END
1024 28.375
4096 27.53125
16384 27.4765625
65536 27.44335938
262144 27.43017578
1048576 27.42932129
END
# "y-fast:bucket=1"
$panel1_14 << END
1024 2064.125
16384 1558.542969
131072 1481.666504
END
# "gamma-node"
$panel2_1 << END
1024 2
16384 2
131072 2
1048576 2
16777216 2
END
# "sorted-array"
$panel2_2 << END
1024 11
4096 13
16384 15
65536 17
131072 18
262144 19
1048576 21
16777216 25
END
# "static-btree"
$panel2_3 << END
1024 8
16384 8
131072 8
1048576 8
16777216 8
END
# "fusion-tree"
$panel2_4 << END
1024 3
16384 3
131072 3
1048576 3
16777216 3
END
# "y-fast"
$panel2_5 << END
1024 7
4096 7
16384 7
65536 7
131072 7
262144 7
1048576 7
16777216 7
END
# "y-fast:bucket=4096"
$panel2_6 << END
1024 11
16384 13
131072 13
1048576 13
16777216 13
END
# "veb-tree"
$panel2_7 << END
1024 1
16384 1
131072 1
1048576 1
16777216 1
END
# "alpha-node"
$panel2_8 << END
1024 6
4096 7
16384 7
65536 7
131072 7
262144 7
1048576 7
16777216 7
END
# "beta-node"
$panel2_9 << END
1024 7
4096 7
16384 7
65536 7
131072 7
262144 7
1048576 7
16777216 7
END
# "gamma-node:selector=paper"
$panel2_10 << END
1024 2
4096 2
16384 2
65536 2
131072 2
262144 2
1048576 2
16777216 2
END
# "gamma-node:top=veb"
$panel2_11 << END
1024 2
16384 2
131072 2
1048576 2
16777216 2
END
# "gamma-node:top=veb,selector=paper"
$panel2_12 << END
1024 2
4096 2
16384 2
65536 2
262144 2
1048576 2
END
# "y-fast:bucket=8"
$panel2_13 << END
1024 4
4096 4
16384 4
65536 4
262144 4
1048576 4
END
# "fusion-tree:sketch=hardware"
$panel2_14 << END
1024 3
4096 3
16384 3
65536 3
262144 3
1048576 3
END
# "y-fast:bucket=1"
$panel2_15 << END
1024 2
16384 2
131072 2
END
# "gamma-node"
$panel3_1 << END
1024 28
16384 36
131072 44
1048576 52
16777216 60
END
# "sorted-array"
$panel3_2 << END
1024 11
4096 13
16384 15
65536 17
131072 18
262144 19
1048576 21
16777216 25
END
# "static-btree"
$panel3_3 << END
1024 32
16384 40
131072 48
1048576 56
16777216 64
END
# "fusion-tree"
$panel3_4 << END
1024 26
16384 36
131072 46
1048576 51
16777216 61
END
# "y-fast"
$panel3_5 << END
1024 31
4096 31
16384 31
65536 31
131072 31
262144 31
1048576 31
16777216 31
END
# "y-fast:bucket=4096"
$panel3_6 << END
1024 11
16384 37
131072 37
1048576 37
16777216 37
END
# "veb-tree"
$panel3_7 << END
1024 30
16384 32
131072 32
1048576 33
16777216 27
END
# "alpha-node"
$panel3_8 << END
1024 33
4096 34
16384 42
65536 50
131072 50
262144 50
1048576 58
16777216 66
END
# "beta-node"
$panel3_9 << END
1024 33
4096 33
16384 41
65536 49
131072 49
262144 49
1048576 57
16777216 65
END
# "gamma-node:selector=paper"
$panel3_10 << END
1024 31
4096 31
16384 39
65536 47
131072 47
262144 47
1048576 55
16777216 63
END
# "gamma-node:top=veb"
$panel3_11 << END
1024 34
16384 35
131072 34
1048576 34
16777216 35
END
# "gamma-node:top=veb,selector=paper"
$panel3_12 << END
1024 37
4096 30
16384 38
65536 36
262144 38
1048576 37
END
# "y-fast:bucket=8"
$panel3_13 << END
1024 28
4096 28
16384 28
65536 28
262144 28
1048576 28
END
# "fusion-tree:sketch=hardware"
$panel3_14 << END
1024 17
4096 17
16384 21
65536 25
262144 25
1048576 29
END
# "y-fast:bucket=1"
$panel3_15 << END
1024 26
16384 26
131072 26
END
# "gamma-node"
$panel4_1 << END
1024 65.41 1024 1024 61.5713 69.5869
16384 80.26 16384 16384 75.5044 85.5473
131072 104.58 131072 131072 97.8313 118.243
1048576 411.3 1.04858e+06 1.04858e+06 252.41 459.375
16777216 1147.97 1.67772e+07 1.67772e+07 1076.89 1242.8
END
# "sorted-array"
$panel4_2 << END
1024 34.12 1024 1024 32.1145 36.2675
16384 77.35 16384 16384 72.714 82.2168
131072 150.69 131072 131072 141.131 164.684
1048576 952.11 1.04858e+06 1.04858e+06 810.248 1018.88
16777216 4229.46 1.67772e+07 1.67772e+07 3925.08 4506.14
END
# "static-btree"
$panel4_3 << END
1024 20.5 1024 1024 19.2769 21.7939
16384 28.24 16384 16384 26.5516 29.9989
131072 41.87 131072 131072 39.3725 44.9751
1048576 211.75 1.04858e+06 1.04858e+06 187.85 226.825
16777216 779.57 1.67772e+07 1.67772e+07 727.748 856.826
END
# "fusion-tree"
$panel4_4 << END
1024 323.57 1024 1024 304.578 343.628
16384 481.8 16384 16384 453.534 511.956
131072 738.07 131072 131072 688.441 786.228
1048576 1528.27 1.04858e+06 1.04858e+06 1418.65 1675.73
16777216 3367.97 1.67772e+07 1.67772e+07 3154.03 3598.32
END
# "y-fast"
$panel4_5 << END
1024 361.44 1024 1024 340.258 383.974
16384 414.96 16384 16384 390.473 441.336
131072 546.28 131072 131072 513.886 583.849
1048576 1954.57 1.04858e+06 1.04858e+06 1646.19 2229.95
16777216 5891.94 1.67772e+07 1.67772e+07 5425.01 6327.43
END
# "y-fast:bucket=4096"
$panel4_6 << END
1024 43.15 1024 1024 40.6296 45.8928
16384 349.47 16384 16384 329.024 371.25
131072 467.77 131072 131072 440.161 497.859
1048576 1501.87 1.04858e+06 1.04858e+06 1070.91 1670.82
16777216 4666.8 1.67772e+07 1.67772e+07 4366.74 5129
END
# "veb-tree"
$panel4_7 << END
1024 125.96 1024 1024 118.54 133.939
16384 143.97 16384 16384 135.428 153.017
131072 241.42 131072 131072 221.805 290.467
1048576 1673.23 1.04858e+06 1.04858e+06 1483.36 1830.41
16777216 3605.75 1.67772e+07 1.67772e+07 3390.08 3918.26
END
# "alpha-node"
$panel4_8 << END
1024 203.07 1024 1024 191.183 215.711
16384 237.46 16384 16384 223.556 252.662
131072 269.56 131072 131072 253.202 300.201
1048576 636.65 1.04858e+06 1.04858e+06 538.764 709.914
16777216 1501.57 1.67772e+07 1.67772e+07 1398.11 1664.73
END
# "beta-node"
$panel4_9 << END
1024 148.46 1024 1024 139.349 157.702
16384 169.84 16384 16384 159.94 180.376
131072 219.84 131072 131072 205.699 245.989
1048576 571.41 1.04858e+06 1.04858e+06 510.915 609.043
16777216 1378.58 1.67772e+07 1.67772e+07 1289.51 1472.23
END
# "gamma-node:selector=paper"
$panel4_10 << END
1024 413.38 1024 1024 389.105 439.512
16384 443.35 16384 16384 417.094 472.174
131072 533.53 131072 131072 498.371 567.856
1048576 998.28 1.04858e+06 1.04858e+06 880.066 1080.2
16777216 1869.31 1.67772e+07 1.67772e+07 1757.84 1992.21
END
# "gamma-node:top=veb"
$panel4_11 << END
1024 141.33 1024 1024 133.034 150.172
16384 140.03 16384 16384 131.739 149.006
131072 191.64 131072 131072 180.368 220.562
1048576 715.69 1.04858e+06 1.04858e+06 660.342 767.727
16777216 2470.29 1.67772e+07 1.67772e+07 2302.08 2660.92
END
# "fusion-tree:sketch=hardware"
$panel4_12 << END
1048576 753.3 1.04858e+06 1.04858e+06 704.847 817.195
END
# "y-fast:bucket=1"
$panel4_13 << END
1024 364.23 1024 1024 342.974 386.953
16384 663.16 16384 16384 595.7 738.381
131072 2343.35 131072 131072 2174.03 2510.55
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 634.8; font = 9  # in points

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
  set bmargin at screen 0.5929; set tmargin at screen 0.9370
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Index (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [0.5399377:3292.402]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_3 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_4 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel1_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_7 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#999933", \
       $panel1_8 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_9 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel1_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#332288", \
       $panel1_12 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255", \
       $panel1_13 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel1_14 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5929; set tmargin at screen 0.9370
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Keys read, at most"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [0:26.5]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20, "25" 25)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel2_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel2_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#999933", \
       $panel2_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel2_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel2_12 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#332288", \
       $panel2_13 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255", \
       $panel2_14 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel2_15 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.1515; set tmargin at screen 0.4956
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [0:69.96]
  set ytics ("0" 0, "10" 10, "20" 20, "30" 30, "40" 40, "50" 50, "60" 60)
  set xtics norotate center
  plot $panel3_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel3_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel3_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel3_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel3_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#999933", \
       $panel3_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel3_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel3_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel3_12 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#332288", \
       $panel3_13 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255", \
       $panel3_14 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel3_15 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.1515; set tmargin at screen 0.4956
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Cycles per query"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [13.61649:8957.752]
  set logscale y
  set ytics ("100" 100, "1000" 1000)
  set xtics norotate center
  plot $panel4_1 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel4_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel4_2 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#222222", \
       $panel4_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel4_3 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#009e73", \
       $panel4_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_4 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel4_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel4_5 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel4_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel4_6 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel4_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel4_7 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel4_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel4_8 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#999933", \
       $panel4_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#999933", \
       $panel4_9 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#56b4e9", \
       $panel4_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel4_10 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel4_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel4_11 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#332288", \
       $panel4_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel4_12 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#e69f00", \
       $panel4_12 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt (10,6) lc rgb "#e69f00", \
       $panel4_13 using 1:2:5:6 with yerrorbars pt -1 lw 0.7 lc rgb "#882255", \
       $panel4_13 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The γ-node paper\0047s Table 1, measured" at 347.8,621.8 center font ",11"
  set label "pred\0073 nested, U = 2⁶⁴\0073 throughput mode" at 347.8,606.8 center tc rgb "#555555"
  set label "gamma-node" at 69.2,48.1 left
  set arrow from 43.2,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 43.2,48.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 54.2,48.1 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "static-btree" at 69.2,35.5 left
  set arrow from 43.2,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 43.2,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 54.2,35.5 point pt 5 ps marker lw 1.2 lc rgb "#009e73" front
  set label "fusion-tree" at 69.2,22.9 left
  set arrow from 43.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 43.2,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 54.2,22.9 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "y-fast" at 69.2,10.3 left
  set arrow from 43.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 43.2,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#882255"
  set label "" at 54.2,10.3 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "y-fast:bucket=4096" at 165.1,48.1 left
  set arrow from 139.1,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 139.1,48.1 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#882255"
  set label "" at 150.1,48.1 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "veb-tree" at 165.1,35.5 left
  set arrow from 139.1,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 139.1,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#999933"
  set label "" at 150.1,35.5 point pt 7 ps marker lw 1.2 lc rgb "#999933" front
  set label "alpha-node" at 165.1,22.9 left
  set arrow from 139.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 139.1,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#999933"
  set label "" at 150.1,22.9 point pt 13 ps marker lw 1.2 lc rgb "#999933" front
  set label "beta-node" at 165.1,10.3 left
  set arrow from 139.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 139.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#56b4e9"
  set label "" at 150.1,10.3 point pt 11 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "gamma-node:selector=paper" at 294.9,48.1 left
  set arrow from 268.9,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 268.9,48.1 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#332288"
  set label "" at 279.9,48.1 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "gamma-node:top=veb" at 294.9,35.5 left
  set arrow from 268.9,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 268.9,35.5 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#332288"
  set label "" at 279.9,35.5 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "gamma-node:top=veb,selector=paper" at 294.9,22.9 left
  set arrow from 268.9,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 268.9,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#332288"
  set label "" at 279.9,22.9 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "y-fast:bucket=8" at 294.9,10.3 left
  set arrow from 268.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 268.9,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#882255"
  set label "" at 279.9,10.3 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "fusion-tree:sketch=hardware" at 510.9,48.1 left
  set arrow from 484.9,48.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 484.9,48.1 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#e69f00"
  set label "" at 495.9,48.1 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "y-fast:bucket=1" at 510.9,35.5 left
  set arrow from 484.9,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 484.9,35.5 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#882255"
  set label "" at 495.9,35.5 point pt 7 ps marker lw 1.2 lc rgb "#882255" front
  set label "sorted-array" at 510.9,22.9 left
  set arrow from 484.9,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 484.9,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#222222"
  set label "" at 495.9,22.9 point pt 2 ps marker lw 1.2 lc rgb "#222222" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
