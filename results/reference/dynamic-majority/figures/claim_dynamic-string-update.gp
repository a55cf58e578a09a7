# A figure from fidbench (checksum d70c780e).
# To draw it again: gnuplot claim_dynamic-string-update.gp

name = "claim_dynamic-string-update"

# "range-majority-dynamic"
$panel1_1 << END
4096 118.523
8192 115.928
16384 117.364
32768 152.066
65536 148.244
131072 169.239
262144 157.176
524288 190.483
1048576 188.241
END
# "control: range-majority-dynamic:lists=eager"
$panel1_2 << END
4096 3999.889
8192 7288.222
16384 13682.444
32768 29908.444
65536 54519.111
131072 100624.778
262144 184834.111
524288 339913.111
1048576 628702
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
  set xlabel "n" offset 0,0.4
  set ylabel "Words read per update, on average"
  unset nonlinear x; unset logscale x
  set xrange [2936.74:1462495]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576)
  unset nonlinear y; unset logscale y
  set yrange [69.20428:1053174]
  set logscale y
  set ytics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000, "10⁶" 1000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority with updates, Theorem 3.9.3, beside its control" at 256.7,355.4 center font ",11"
  set label "planted, U = 2¹⁶\0073 n from 2¹² to 2²⁰" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-dynamic" at 88.7,10.3 left
  set arrow from 62.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 62.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 73.7,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: range-majority-dynamic:lists=eager" at 236.7,10.3 left
  set arrow from 210.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 210.7,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 221.7,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
