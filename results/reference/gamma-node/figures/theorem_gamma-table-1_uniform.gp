# A figure from fidbench (checksum 08103459).
# To draw it again: gnuplot theorem_gamma-table-1_uniform.gp

name = "theorem_gamma-table-1_uniform"

# "gamma-node"
$panel1_1 << END
1024 27.125
4096 25.53125
16384 25.1640625
131072 25.02050781
1048576 25.00305176
15000000 25.00018347
16777216 25.00019073
END
# "static-btree"
$panel1_2 << END
1024 9.9375
4096 8.359375
16384 8.12109375
131072 8.019042969
1048576 8.002380371
15000000 8.000200533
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
1024 74
4096 76.484375
16384 76.58984375
65536 75.98339844
131072 75.59375
262144 75.13232422
1048576 74.09405518
16777216 71.58522797
END
# "y-fast:bucket=4096"
$panel1_5 << END
16384 0.97265625
131072 1.181640625
1048576 1.196777344
16777216 1.174922943
END
# "veb-tree"
$panel1_6 << END
1024 132.625
16384 144.8046875
131072 155.7739258
1048576 167.0220337
16777216 182.442173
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
1024 31.5
16384 28.85546875
131072 29.55371094
1048576 30.4710083
16777216 31.7306366
END
# "gamma-node:top=veb,selector=paper"
$panel1_11 << END
1024 55.5
4096 53.078125
16384 52.85546875
65536 53.26367188
262144 53.8605957
1048576 54.4710083
END
# "y-fast:bucket=8"
$panel1_12 << END
1024 612.625
4096 609.640625
16384 603.6328125
65536 595.9726562
262144 587.0332031
1048576 576.9484253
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
1024 4787.8125
16384 4663.679688
131072 4543.742676
END
# "gamma-node"
$panel2_1 << END
1024 2
4096 2
16384 2
131072 2
1048576 2
15000000 2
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
15000000 25
16777216 25
END
# "static-btree"
$panel2_3 << END
1024 8
4096 8
16384 8
131072 8
1048576 8
15000000 8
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
16384 3
65536 3
131072 3
262144 5
1048576 6
16777216 3
END
# "beta-node"
$panel2_9 << END
1024 4
4096 4
16384 5
65536 7
131072 7
262144 4
1048576 6
16777216 4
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
4096 28
16384 36
131072 44
1048576 52
15000000 60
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
15000000 25
16777216 25
END
# "static-btree"
$panel3_3 << END
1024 32
4096 32
16384 40
131072 48
1048576 56
15000000 64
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
16384 36
131072 37
1048576 37
16777216 37
END
# "veb-tree"
$panel3_7 << END
1024 27
16384 31
131072 29
1048576 30
16777216 27
END
# "alpha-node"
$panel3_8 << END
1024 33
4096 34
16384 38
65536 46
131072 46
262144 48
1048576 57
16777216 62
END
# "beta-node"
$panel3_9 << END
1024 30
4096 30
16384 39
65536 49
131072 49
262144 46
1048576 56
16777216 62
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
1024 15
16384 20
131072 19
1048576 20
16777216 21
END
# "gamma-node:top=veb,selector=paper"
$panel3_12 << END
1024 18
4096 18
16384 23
65536 23
262144 24
1048576 23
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
1024 63.4 1024 1024 59.6942 68.8162
4096 119.76 4096 4096 112.759 127.426
16384 150.88 16384 16384 141.665 160.379
131072 211.61 131072 131072 199.11 224.856
1048576 303.45 1.04858e+06 1.04858e+06 284.38 376.25
15000000 887.65 1.5e+07 1.5e+07 807.277 2233.04
16777216 1914.13 1.67772e+07 1.67772e+07 1700.45 2328.98
END
# "sorted-array"
$panel4_2 << END
1024 32.01 1024 1024 30.1299 46.2118
4096 82.77 4096 4096 77.8273 88.0374
16384 145.11 16384 16384 136.052 154.389
131072 336.11 131072 131072 316.332 357.822
1048576 842.5 1.04858e+06 1.04858e+06 736.44 1024.01
15000000 2345.42 1.5e+07 1.5e+07 2163.83 6496.31
16777216 5710.91 1.67772e+07 1.67772e+07 5188.82 6341.11
END
# "static-btree"
$panel4_3 << END
1024 18.63 1024 1024 17.4878 20.7054
4096 37.62 4096 4096 35.3094 39.9879
16384 58.27 16384 16384 54.7934 61.8763
131072 90.77 131072 131072 85.4195 96.4028
1048576 149.06 1.04858e+06 1.04858e+06 135.404 161.28
15000000 404.38 1.5e+07 1.5e+07 373.989 1027.76
16777216 868.74 1.67772e+07 1.67772e+07 805.945 938.971
END
# "fusion-tree"
$panel4_4 << END
1024 329.08 1024 1024 309.639 349.868
16384 615.65 16384 16384 578.857 655.001
131072 985.07 131072 131072 926.935 1064.83
1048576 1970.57 1.04858e+06 1.04858e+06 1825.64 2107.97
16777216 4680.29 1.67772e+07 1.67772e+07 4306.41 5084.69
END
# "y-fast"
$panel4_5 << END
1024 362.01 1024 1024 340.895 386.817
16384 582.59 16384 16384 548.261 619.653
131072 902.81 131072 131072 832.666 1025.9
1048576 3066.88 1.04858e+06 1.04858e+06 2724.61 3854.92
16777216 8167.02 1.67772e+07 1.67772e+07 7413.99 8781.28
END
# "y-fast:bucket=4096"
$panel4_6 << END
1024 43.59 1024 1024 40.9833 61.5396
16384 492.59 16384 16384 462.419 523.209
131072 769.78 131072 131072 723.889 821.048
1048576 2215.72 1.04858e+06 1.04858e+06 1939.49 2535.88
16777216 7022.53 1.67772e+07 1.67772e+07 6533.41 7535.1
END
# "veb-tree"
$panel4_7 << END
1024 68.04 1024 1024 64.0091 80.9549
16384 116.17 16384 16384 108.778 123.476
131072 180.75 131072 131072 169.986 195.028
1048576 509.46 1.04858e+06 1.04858e+06 477.858 567.999
16777216 1239.41 1.67772e+07 1.67772e+07 1131.8 1349.71
END
# "alpha-node"
$panel4_8 << END
1024 202.97 1024 1024 191.074 229.041
4096 253.91 4096 4096 238.629 269.66
16384 302.52 16384 16384 284.373 322.036
131072 384.96 131072 131072 361.417 410.087
1048576 841.2 1.04858e+06 1.04858e+06 759.51 980.901
16777216 2292.31 1.67772e+07 1.67772e+07 2091.77 2498.89
END
# "beta-node"
$panel4_9 << END
1024 144.53 1024 1024 136.091 153.501
4096 193.42 4096 4096 181.749 205.774
16384 240.06 16384 16384 225.289 255.341
131072 328.71 131072 131072 308.782 349.303
1048576 701.72 1.04858e+06 1.04858e+06 570.65 828.083
16777216 2139.17 1.67772e+07 1.67772e+07 1996.27 2360.59
END
# "gamma-node:selector=paper"
$panel4_10 << END
1024 412.22 1024 1024 387.704 438.427
4096 494.79 4096 4096 465.604 526.231
16384 561.46 16384 16384 526.657 596.624
131072 677.05 131072 131072 636.898 736.426
1048576 1319.69 1.04858e+06 1.04858e+06 1205.6 1468.59
16777216 2638.8 1.67772e+07 1.67772e+07 2468.6 2846.05
END
# "gamma-node:top=veb"
$panel4_11 << END
1024 80.44 1024 1024 75.7199 97.2414
16384 160.39 16384 16384 150.619 170.813
131072 194.99 131072 131072 183.511 207.276
1048576 367.27 1.04858e+06 1.04858e+06 337.188 625.214
16777216 1460.93 1.67772e+07 1.67772e+07 1356.72 1553.74
END
# "fusion-tree:sketch=hardware"
$panel4_12 << END
4096 222.84 4096 4096 209.486 236.719
1048576 925.15 1.04858e+06 1.04858e+06 840.791 1130.27
END
# "y-fast:bucket=1"
$panel4_13 << END
1024 434.65 1024 1024 409.187 572.54
16384 2494.52 16384 16384 1785.66 2661.42
131072 7556.91 131072 131072 6891.78 8289.99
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
  set yrange [0.5840213:7973.845]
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
  set yrange [0:67.84]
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
  set yrange [12.04166:12752.85]
  set logscale y
  set ytics ("100" 100, "1000" 1000, "10000" 10000)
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
  set label "pred\0073 uniform, U = 2⁶⁴\0073 throughput mode" at 347.8,606.8 center tc rgb "#555555"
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
