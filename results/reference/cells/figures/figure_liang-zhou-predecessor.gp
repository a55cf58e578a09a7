# A figure from fidbench (checksum 7c2ff449).
# To draw it again: gnuplot figure_liang-zhou-predecessor.gp

name = "figure_liang-zhou-predecessor"

# "nested"
$panel1_1 << END
2 22.675
3 24.804
4 26.418
5 28.848
6 31.985
7 32.699
8 34.789
9 34.643
10 33.883
11 35.084
12 34.115
13 34.275
14 34.569
15 34.448
16 38.715
END
# "cascade"
$panel1_2 << END
2 24.344
3 23.417
4 23.281
5 24.853
6 28.644
7 29.319
8 31.216
9 34.848
10 31.965
11 34.316
12 39.107
13 48.166
14 63.74
15 67.363
16 92.963
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 368.4; font = 9  # in points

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
  set lmargin at screen 0.1279; set rmargin at screen 0.9731
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Words read, on average"
  unset nonlinear x; unset logscale x
  set xrange [1.16:16.84]
  set xtics ("5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [0:98.54078]
  set ytics ("0" 0, "20" 20, "40" 40, "60" 60, "80" 80)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Words read on keys that are hard for predecessor search: the mean" at 260.3,355.4 center font ",11"
  set label "liang-zhou, n = 2²⁰, U = 2⁶⁰, rank, throughput, avx512" at 260.3,340.4 center tc rgb "#555555"
  set label "nested" at 217.6,10.3 left
  set arrow from 191.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 191.6,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 202.6,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "cascade" at 285.7,10.3 left
  set arrow from 259.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 259.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 270.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
