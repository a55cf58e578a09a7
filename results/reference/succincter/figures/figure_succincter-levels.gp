# A figure from fidbench (checksum 52f12238).
# To draw it again: gnuplot figure_succincter-levels.gp

name = "figure_succincter-levels"

# "succincter, n = 2²⁷"
$panel1_1 << END
3 0.1030660209
4 0.05413656803
5 0.02731972309
6 0.0153482494
7 0.009066635093
8 0.004678541145
9 0.002821021995
10 0.001674943886
11 0.001327091179
END
# "succincter:split=table, n = 2²⁷"
$panel1_2 << END
7 0.009066635093
8 0.006256156883
9 0.006341749153
10 0.007782274208
11 0.01143889996
END
# "succincter, n = 13421773"
$panel1_3 << END
3 0.1270395014
4 0.07040507532
5 0.03498537279
6 0.01816160417
7 0.01098139024
8 0.005829403169
9 0.003243038423
10 0.001764604814
11 0.001097032792
END
# "succincter:split=table, n = 13421773"
$panel1_4 << END
7 0.01098139024
8 0.006802150971
9 0.005375215776
10 0.005103895433
11 0.006115028626
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 381.0; font = 9  # in points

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
  set bmargin at screen 0.1864; set tmargin at screen 0.8950
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [2.52:11.48]
  set xtics ("4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0008248908:0.1689515]
  set logscale y
  set ytics ("0.001" 0.001, "0.002" 0.002, "0.005" 0.005, "0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_4 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against t, with computed splits and with exact tables" at 260.3,368.0 center font ",11"
  set label "uniform, U = 2²⁸" at 260.3,353.0 center tc rgb "#555555"
  set label "succincter, n = 2²⁷" at 87.8,22.9 left
  set arrow from 61.8,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 61.8,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 72.8,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "succincter:split=table, n = 2²⁷" at 87.8,10.3 left
  set arrow from 61.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 61.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 72.8,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "succincter, n = 13421773" at 275.4,22.9 left
  set arrow from 249.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 249.4,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 260.4,22.9 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "succincter:split=table, n = 13421773" at 275.4,10.3 left
  set arrow from 249.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 249.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 260.4,10.3 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
