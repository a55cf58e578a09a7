# A figure from fidbench (checksum 54c08402).
# To draw it again: gnuplot figure_majority-n.gp

name = "figure_majority-n"

# "range-majority"
$panel1_1 << END
4096 138
16384 155
65536 164
262144 185
1048576 187
END
# "range-majority:shape=balanced"
$panel1_2 << END
4096 144
16384 153
65536 163
262144 184
1048576 186
END
# "range-majority-scan"
$panel1_3 << END
4096 706
16384 3331
65536 14339
262144 65539
1048576 262147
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
  set xlabel "n" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [2936.74:1462495]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576)
  unset nonlinear y; unset logscale y
  set yrange [87.73222:412348.9]
  set logscale y
  set ytics ("10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority against a scan" at 260.3,355.4 center font ",11"
  set label "planted:alpha=1/8, U = 2¹⁶, majority, throughput, avx512" at 260.3,340.4 center tc rgb "#555555"
  set label "range-majority" at 78.1,10.3 left
  set arrow from 52.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 52.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 63.1,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "range-majority:shape=balanced" at 182.5,10.3 left
  set arrow from 156.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 156.5,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#0072b2"
  set label "" at 167.5,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "range-majority-scan" at 370.8,10.3 left
  set arrow from 344.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 344.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 355.8,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
