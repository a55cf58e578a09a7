# A figure from fidbench (checksum 6ef8ddf6).
# To draw it again: gnuplot sampled_misses.gp

name = "sampled_misses"

# "measured"
$panel1_1 << END
1 0.344829
2 0.118462
4 0.0143381
6 0.00182827
8 0.000162791
11 0.000125224
16 0
END
# "Chernoff\0047s bound, exp(−0.405 k)"
$panel1_2 << END
1 0.666977
2 0.444858
4 0.197899
6 0.0880368
8 0.0391639
11 0.0116203
16 0.00153381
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
  set xlabel "k, for k/β samples" offset 0,0.4
  set ylabel "Share of the majorities missed"
  unset nonlinear x; unset logscale x
  set xrange [0:16.96]
  set xtics ("0" 0, "5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [-3.251633e-05:1.229366]
  set nonlinear y via asinh(y/5.0e-05) inverse sinh(y)*5.0e-05
  set ytics ("0" 0, "0.0001" 0.0001, "0.001" 0.001, "0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb "#888888"
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Majorities that sampling misses" at 256.7,355.4 center font ",11"
  set label "planted:alpha=1/1024,beta=1/8, n = 2¹⁸, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "measured" at 151.3,10.3 left
  set arrow from 125.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 125.3,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 136.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "Chernoff\0047s bound, exp(−0.405 k)" at 233.3,10.3 left
  set arrow from 207.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 207.3,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
