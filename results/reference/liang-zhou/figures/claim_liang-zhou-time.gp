# A figure from fidbench (checksum 0737bf58).
# To draw it again: gnuplot claim_liang-zhou-time.gp

name = "claim_liang-zhou-time"

# "liang-zhou"
$panel1_1 << END
2 211.11
3 302.09
4 392.87
5 483.35
6 591.56
7 695.41
8 802.15
9 912.99
10 1030.62
11 1125.94
12 1218.35
13 1330.42
14 1446.17
15 1552.24
16 1663.43
END
# "control: elias-fano"
$panel1_2 << END
5 45.12
6 44.58
7 43.56
8 42.88
9 42.05
10 73.5
11 119.8
12 150.18
13 198.1
14 290.51
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 368.4; font = 9  # in points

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
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Cycles per query"
  unset nonlinear x; unset logscale x
  set xrange [1.16:16.84]
  set xtics ("5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [33.72343:2074.144]
  set logscale y
  set ytics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000, "2000" 2000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou, Theorem 1, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 2¹⁸, U = 2³⁶\0073 t from 2 to 16" at 256.7,340.4 center tc rgb "#555555"
  set label "liang-zhou" at 181.3,10.3 left
  set arrow from 155.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 155.3,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 166.3,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: elias-fano" at 267.6,10.3 left
  set arrow from 241.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 241.6,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 252.6,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
