# A figure from fidbench (checksum 8924c9e6).
# To draw it again: gnuplot figure_bitprobe-pair.gp

name = "figure_bitprobe-pair"

# "bitprobe-pair"
$panel1_1 << END
1024 128
32768 448
100000 704
1048576 1728
10000000 4224
33554432 6784
4294967296 47104
1e+12 416512
2.814749767e+14 3973760
1e+17 41629120
1.844674407e+19 335544320
END
# "bitprobe-pair:t=4"
$panel1_2 << END
4294967296 4864
1e+12 20672
2.814749767e+14 92544
1e+17 444480
1.844674407e+19 1781824
END
# "bitprobe-pair:t=5"
$panel1_3 << END
4294967296 2432
1e+12 7872
2.814749767e+14 24256
1e+17 78464
1.844674407e+19 235904
END
# "bitprobe-pair:t=6"
$panel1_4 << END
4294967296 2240
1e+12 5568
2.814749767e+14 14080
1e+17 37440
1.844674407e+19 89280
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
  set xlabel "U" offset 0,0.4
  set ylabel "Tables (bits)"
  unset nonlinear x; unset logscale x
  set xrange [108.3834:1.742838e+20]
  set logscale x
  set xtics ("2⁸" 256, "2¹⁶" 65536, "2²⁴" 16777216, "2³²" 4294967296, "2⁴⁰" 1.099511628e+12, "2⁴⁸" 2.814749767e+14, "2⁵⁶" 7.205759404e+16, "2⁶⁴" 1.844674407e+19)
  unset nonlinear y; unset logscale y
  set yrange [52.73483:8.14446e+08]
  set logscale y
  set ytics ("10²" 100, "10⁴" 10000, "10⁶" 1000000, "10⁸" 100000000)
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
  set label "The tables of the two-key scheme" at 260.3,355.4 center font ",11"
  set label "uniform, n = 2" at 260.3,340.4 center tc rgb "#555555"
  set label "bitprobe-pair" at 66.4,10.3 left
  set arrow from 40.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 40.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 51.4,10.3 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "bitprobe-pair:t=4" at 162.7,10.3 left
  set arrow from 136.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 136.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 147.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "bitprobe-pair:t=5" at 279.5,10.3 left
  set arrow from 253.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 253.5,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 264.5,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "bitprobe-pair:t=6" at 396.4,10.3 left
  set arrow from 370.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 370.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#e69f00"
  set label "" at 381.4,10.3 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
