# A figure from fidbench (checksum a2420335).
# To draw it again: gnuplot claim_dynamic-update.gp

name = "claim_dynamic-update"

# "range-majority-dynamic"
$panel1_1 << END
4096 260.756
8192 261.459
16384 268.21
32768 303.346
65536 304.801
131072 332.545
262144 321.786
524288 360.78
1048576 365.394
END
# "control: range-majority-dynamic:lists=eager"
$panel1_2 << END
4096 4116.778
8192 7410
16384 13811.667
32768 30038.333
65536 54655.444
131072 100766.778
262144 184977.333
524288 340062.222
1048576 628858.333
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
  set yrange [163.4162:1003441]
  set logscale y
  set ytics ("10³" 1000, "10⁴" 10000, "10⁵" 100000, "10⁶" 1000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority with updates, Theorem 3.9.1, beside its control" at 256.7,355.4 center font ",11"
  set label "planted-points, U = 2¹⁶\0073 n from 2¹² to 2²⁰" at 256.7,340.4 center tc rgb "#555555"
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
