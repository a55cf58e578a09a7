# A figure from fidbench (checksum 9b2c5905).
# To draw it again: gnuplot figure_liang-zhou-levels.gp

name = "figure_liang-zhou-levels"

# "liang-zhou"
$panel1_1 << END
2 3.39042424
3 1.23403691
4 0.640458567
5 0.334001048
6 0.160306437
7 0.0861830547
8 0.0476279094
9 0.0294432476
10 0.0200667217
11 0.0162558391
12 0.0143179729
13 0.0134100749
14 0.0129484966
END
# "liang-zhou-select"
$panel1_2 << END
2 2.62796162
3 0.847211344
4 0.449876292
5 0.240243418
6 0.114041789
8 0.0362372234
10 0.017240031
12 0.0136008098
14 0.0127463176
END
# "liang-zhou:h=0"
$panel1_3 << END
2 4.64997242
3 2.13750599
4 1.10560368
5 0.858384593
END
# "liang-zhou-select:h=0"
$panel1_4 << END
2 4.09458683
3 1.83569859
4 0.946996196
5 0.77695225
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
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [1.28:14.72]
  set xtics ("2" 2, "4" 4, "6" 6, "8" 8, "10" 10, "12" 12, "14" 14)
  unset nonlinear y; unset logscale y
  set yrange [0.008946657:6.624824]
  set logscale y
  set ytics ("0.01" 0.01, "0.1" 0.1, "1" 1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#663300", \
       $panel1_2 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt (10,6) lc rgb "#663300", \
       $panel1_3 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt (3,4) lc rgb "#663300", \
       $panel1_4 using 1:2 with linespoints pt 3 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#663300"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against t" at 260.3,355.4 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁴⁸" at 260.3,340.4 center tc rgb "#555555"
  set label "liang-zhou" at 61.2,10.3 left
  set arrow from 35.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 35.2,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#663300"
  set label "" at 46.2,10.3 point pt 11 ps marker lw 1.2 lc rgb "#663300" front
  set label "liang-zhou-select" at 147.5,10.3 left
  set arrow from 121.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 121.5,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#663300"
  set label "" at 132.5,10.3 point pt 3 ps marker lw 1.2 lc rgb "#663300" front
  set label "liang-zhou:h=0" at 266.9,10.3 left
  set arrow from 240.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 240.8,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#663300"
  set label "" at 251.8,10.3 point pt 11 ps marker lw 1.2 lc rgb "#663300" front
  set label "liang-zhou-select:h=0" at 376.1,10.3 left
  set arrow from 350.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 350.1,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#663300"
  set label "" at 361.1,10.3 point pt 3 ps marker lw 1.2 lc rgb "#663300" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
