# A figure from fidbench (checksum f1d17a42).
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
16384 76.58984375
131072 75.59375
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
131072 33.02050781
1048576 33.00305176
16777216 33.00019073
END
# "beta-node"
$panel1_8 << END
1024 27.125
4096 25.53125
16384 25.1640625
131072 25.02050781
1048576 25.00305176
16777216 25.00019073
END
# "gamma-node:selector=paper"
$panel1_9 << END
1024 51.125
4096 49.53125
16384 49.1640625
131072 49.02050781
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
# "y-fast:bucket=1"
$panel1_11 << END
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
131072 18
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
16384 7
131072 7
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
131072 3
1048576 6
16777216 3
END
# "beta-node"
$panel2_9 << END
1024 4
4096 4
16384 5
131072 7
1048576 6
16777216 4
END
# "gamma-node:selector=paper"
$panel2_10 << END
1024 2
4096 2
16384 2
131072 2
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
# "y-fast:bucket=1"
$panel2_12 << END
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
131072 18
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
16384 31
131072 31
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
131072 46
1048576 57
16777216 62
END
# "beta-node"
$panel3_9 << END
1024 30
4096 30
16384 39
131072 49
1048576 56
16777216 62
END
# "gamma-node:selector=paper"
$panel3_10 << END
1024 31
4096 31
16384 39
131072 47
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
# "y-fast:bucket=1"
$panel3_12 << END
1024 26
16384 26
131072 26
END
# "gamma-node"
$panel4_1 << END
1024 56.66
4096 56.59
16384 66.37
131072 85.32
1048576 150.58
15000000 688.85
16777216 667.37
END
# "sorted-array"
$panel4_2 << END
1024 27.65
4096 35.07
16384 61.6
131072 123.26
1048576 274.95
15000000 1637.99
16777216 2213.36
END
# "static-btree"
$panel4_3 << END
1024 18.58
4096 18.5
16384 22.75
131072 34.99
1048576 64.15
15000000 343.18
16777216 349.71
END
# "fusion-tree"
$panel4_4 << END
1024 305.14
16384 455.84
131072 658.85
1048576 1123.65
16777216 3312.12
END
# "y-fast"
$panel4_5 << END
1024 332.07
16384 399.56
131072 589.33
1048576 999.2
16777216 5043.74
END
# "y-fast:bucket=4096"
$panel4_6 << END
1024 37.78
16384 314.31
131072 466.3
1048576 838.51
16777216 4615.71
END
# "veb-tree"
$panel4_7 << END
1024 73.45
16384 84.02
131072 116.1
1048576 225.82
16777216 733.37
END
# "alpha-node"
$panel4_8 << END
1024 200.88
4096 195.48
16384 229.78
131072 272.87
1048576 420.91
16777216 1595.18
END
# "beta-node"
$panel4_9 << END
1024 138.7
4096 137.9
16384 164.64
131072 214.61
1048576 346.3
16777216 1468.34
END
# "gamma-node:selector=paper"
$panel4_10 << END
1024 407.28
4096 404.19
16384 434.02
131072 502.16
1048576 670.32
16777216 1986.36
END
# "gamma-node:top=veb"
$panel4_11 << END
1024 81.74
16384 88.48
131072 104.69
1048576 154.77
16777216 681.43
END
# "y-fast:bucket=1"
$panel4_12 << END
1024 390.24
16384 729.95
131072 2651.1
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 611.0  # in points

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
  set bmargin at screen 0.6056; set tmargin at screen 0.9083
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Index (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [0.5840213:7973.845]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000)
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_3 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_4 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel1_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_7 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_8 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_9 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel1_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel1_11 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.6056; set tmargin at screen 0.9083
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
  plot $panel2_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel2_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_4 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel2_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel2_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel2_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel2_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel2_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel2_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel2_12 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.2079; set tmargin at screen 0.5106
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
  plot $panel3_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel3_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_4 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel3_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel3_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel3_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel3_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel3_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel3_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel3_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel3_12 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255"
  unset label; unset arrow

  # Panel 4
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2079; set tmargin at screen 0.5106
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Cycles a query"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [13.21408:7061.347]
  set logscale y
  set ytics ("100" 100, "1000" 1000)
  plot $panel4_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel4_2 using 1:2 with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel4_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel4_4 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel4_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel4_6 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255", \
       $panel4_7 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel4_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel4_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel4_10 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288", \
       $panel4_11 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288", \
       $panel4_12 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The γ-node paper\0047s Table 1, measured" at screen 0.5,0.9787 center font ",11"
  set label "pred\0073 uniform, U = 2⁶⁴\0073 throughput mode" at screen 0.5,0.9542 center tc rgb "#555555"
  set key at screen 0.5,0.1424 center top vertical maxrows 6 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288" title "gamma-node", \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#009e73" title "static-btree", \
       keyentry with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#e69f00" title "fusion-tree", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#882255" title "y-fast", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#882255" title "y-fast:bucket=4096", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#999933" title "veb-tree", \
       keyentry with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933" title "alpha-node", \
       keyentry with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#56b4e9" title "beta-node", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#332288" title "gamma-node:selector=paper", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#332288" title "gamma-node:top=veb", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#882255" title "y-fast:bucket=1", \
       keyentry with linespoints pt 2 ps marker lw 1.2 dt solid lc rgb "#222222" title "sorted-array"
  unset multiplot
  unset output
}
