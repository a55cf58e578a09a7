# A figure from fidbench (checksum 1a048eab).
# To draw it again: gnuplot theorem_gors_space.gp

name = "theorem_gors_space"

# "redundancy"
$panel1_1 << END
1 19502.90284
2 214.5434685
3 64.99659348
4 68.18409348
5 68.18409348
6 68.18409348
7 68.18409348
8 68.18409348
9 68.18409348
10 68.18409348
11 68.18409348
12 68.18409348
13 68.18409348
14 68.18409348
15 68.18409348
16 68.18409348
END
# "c·(n^δ + (U/n^s)^ε), c = 8.52"
$panel1_2 << END
1 142992476.2
2 2234324.559
3 34978.43996
4 613.6568413
5 76.70710517
6 68.31726554
7 68.18617429
8 68.18412599
9 68.18409399
10 68.18409349
11 68.18409348
12 68.18409348
13 68.18409348
14 68.18409348
15 68.18409348
16 68.18409348
END
# "base case"
$panel1_3 << END
1 19469.375
2 161.421875
3 3.890625
4 0.1875
5 0.1875
6 0.1875
7 0.1875
8 0.1875
9 0.1875
10 0.1875
11 0.1875
12 0.1875
13 0.1875
14 0.1875
15 0.1875
16 0.1875
END
# "dual high bits"
$panel1_4 << END
1 2.796875
2 2.796875
3 2.796875
4 2.796875
5 2.796875
6 2.796875
7 2.796875
8 2.796875
9 2.796875
10 2.796875
11 2.796875
12 2.796875
13 2.796875
14 2.796875
15 2.796875
16 2.796875
END
# "matrices"
$panel1_5 << END
1 24.21875
2 26.359375
3 26.765625
4 27.078125
5 27.078125
6 27.078125
7 27.078125
8 27.078125
9 27.078125
10 27.078125
11 27.078125
12 27.078125
13 27.078125
14 27.078125
15 27.078125
16 27.078125
END
# "rank index"
$panel1_6 << END
1 0.515625
2 0.515625
3 0.515625
4 0.515625
5 0.515625
6 0.515625
7 0.515625
8 0.515625
9 0.515625
10 0.515625
11 0.515625
12 0.515625
13 0.515625
14 0.515625
15 0.515625
16 0.515625
END
# "select index"
$panel1_7 << END
1 0.515625
2 0.515625
3 0.515625
4 0.515625
5 0.515625
6 0.515625
7 0.515625
8 0.515625
9 0.515625
10 0.515625
11 0.515625
12 0.515625
13 0.515625
14 0.515625
15 0.515625
16 0.515625
END
# "alphabets"
$panel1_8 << END
2 14.046875
3 18.21875
4 21.390625
5 21.390625
6 21.390625
7 21.390625
8 21.390625
9 21.390625
10 21.390625
11 21.390625
12 21.390625
13 21.390625
14 21.390625
15 21.390625
16 21.390625
END
# "redundancy"
$panel2_1 << END
0.125 63.03756896
0.25 63.03756896
0.5 72.110567
0.75 72.110567
1 1390.292208
END
# "c·(n^δ + (U/n^s)^ε), c = 8.52"
$panel2_2 << END
0.125 1131.488
0.25 1283.799235
0.5 5454.727479
0.75 99832.06011
1 2235347.321
END
# "base case"
$panel2_3 << END
0.125 3.591064453
0.25 3.591064453
0.5 3.591064453
0.75 3.591064453
1 3.591064453
END
# "dual high bits"
$panel2_4 << END
0.125 2.520019531
0.25 2.520019531
0.5 2.520019531
0.75 2.520019531
1 2.520019531
END
# "matrices"
$panel2_5 << END
0.125 44.54418945
0.25 44.54418945
0.5 53.6171875
0.75 53.6171875
1 1371.798828
END
# "rank index"
$panel2_6 << END
0.125 0.515625
0.25 0.515625
0.5 0.515625
0.75 0.515625
1 0.515625
END
# "select index"
$panel2_7 << END
0.125 0.515625
0.25 0.515625
0.5 0.515625
0.75 0.515625
1 0.515625
END
# "alphabets"
$panel2_8 << END
0.125 10.66357422
0.25 10.66357422
0.5 10.66357422
0.75 10.66357422
1 10.66357422
END
# "redundancy"
$panel3_1 << END
0.0625 6.742740565
0.125 6.742740565
0.25 6.79156869
0.5 40.18365853
END
# "c·(n^δ + (U/n^s)^ε), c = 8.52"
$panel3_2 << END
0.0625 330.0721337
0.125 658.4438529
0.25 17727.86431
0.5 35748374.74
END
# "base case"
$panel3_3 << END
0.0625 0.3254394531
0.125 0.3254394531
0.25 0.3742675781
0.5 33.76635742
END
# "dual high bits"
$panel3_4 << END
0.0625 2.910400391
0.125 2.910400391
0.25 2.910400391
0.5 2.910400391
END
# "matrices"
$panel3_5 << END
0.0625 0.4791259766
0.125 0.4791259766
0.25 0.4791259766
0.5 0.4791259766
END
# "rank index"
$panel3_6 << END
0.0625 0.9093017578
0.125 0.9093017578
0.25 0.9093017578
0.5 0.9093017578
END
# "select index"
$panel3_7 << END
0.0625 0.6979370117
0.125 0.6979370117
0.25 0.6979370117
0.5 0.6979370117
END
# "string B-trees"
$panel3_8 << END
0.0625 0.8439941406
0.125 0.8439941406
0.25 0.8439941406
0.5 0.8439941406
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 592.4; font = 9  # in points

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
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "gors:delta=0.25,epsilon=0.5,block=8" offset 0,-0.7
  set xlabel "s" offset 0,0.4
  set ylabel "Size (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [0.8467453:18.89588]
  set logscale x
  set xtics ("1" 1, "2" 2, "5" 5, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.054962:4.878114e+08]
  set logscale y
  set ytics ("10⁰" 1, "10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       $panel1_3 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_4 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_7 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_8 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.5368; set tmargin at screen 0.9055
  set title "gors:s=2,epsilon=0.25,block=8" offset 0,-0.7
  set xlabel "δ" offset 0,0.4
  set ylabel "Size (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [0.0725:1.0525]
  set xtics ("0.2" 0.2, "0.4" 0.4, "0.6" 0.6, "0.8" 0.8, "1" 1)
  unset nonlinear y; unset logscale y
  set yrange [0.054962:4.878114e+08]
  set logscale y
  set ytics ("10⁰" 1, "10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel2_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       $panel2_3 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_4 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_6 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel2_7 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel2_8 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#56b4e9"
  unset label; unset arrow

  # Panel 3
  set lmargin at screen 0.0854; set rmargin at screen 0.4880
  set bmargin at screen 0.0638; set tmargin at screen 0.4325
  set title "gors:s=1,delta=0.25" offset 0,-0.7
  set xlabel "ε" offset 0,0.4
  set ylabel "Size (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [0.05516894:0.5664419]
  set logscale x
  set xtics ("1/16" 0.0625, "1/8" 0.125, "1/4" 0.25, "1/2" 0.5)
  unset nonlinear y; unset logscale y
  set yrange [0.054962:4.878114e+08]
  set logscale y
  set ytics ("10⁰" 1, "10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
  set xtics norotate center
  plot $panel3_1 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel3_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       $panel3_3 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel3_4 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel3_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel3_6 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel3_7 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel3_8 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt solid lc rgb "#332288"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS\0047s Theorem 3.1 over the measured parts" at 347.8,579.4 center font ",11"
  set label "cascade:block=8, n = 2¹², U = 2⁶⁰\0073 cascade:block=8, n = 2¹⁸, U = 2⁶⁴\0073 cascade, n = 2²⁰, U = 2⁶⁴" at 347.8,564.4 center tc rgb "#555555"
  set label "redundancy" at 410.4,154.9 left
  set arrow from 384.4,154.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,154.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#222222"
  set label "" at 395.4,154.9 point pt 6 ps marker lw 1.2 lc rgb "#222222" front
  set label "c·(n^δ + (U/n^s)^ε), c = 8.52" at 410.4,142.3 left
  set arrow from 384.4,142.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,142.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#222222"
  set label "base case" at 410.4,129.7 left
  set arrow from 384.4,129.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,129.7 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 395.4,129.7 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "dual high bits" at 410.4,117.1 left
  set arrow from 384.4,117.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,117.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 395.4,117.1 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "matrices" at 410.4,104.5 left
  set arrow from 384.4,104.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,104.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 395.4,104.5 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "rank index" at 410.4,91.9 left
  set arrow from 384.4,91.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,91.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 395.4,91.9 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "select index" at 410.4,79.3 left
  set arrow from 384.4,79.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,79.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 395.4,79.3 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "alphabets" at 410.4,66.7 left
  set arrow from 384.4,66.7 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,66.7 rto 22,0 nohead lw 1.2 dt solid lc rgb "#56b4e9"
  set label "" at 395.4,66.7 point pt 15 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "string B-trees" at 410.4,54.1 left
  set arrow from 384.4,54.1 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 384.4,54.1 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 395.4,54.1 point pt 3 ps marker lw 1.2 lc rgb "#332288" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
