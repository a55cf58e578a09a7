# A figure from fidbench (checksum 06ef1b18).
# To draw it again: gnuplot theorem_liang-zhou_exact-tables.gp

name = "theorem_liang-zhou_exact-tables"

# "liang-zhou-basic:split=table"
$panel1_1 << END
3 1.278871043
4 1.176610453
5 5.417855723
6 47.72255467
END
# "liang-zhou-basic"
$panel1_2 << END
3 1.234036906
4 0.6404585674
5 0.3340010478
6 0.1603064373
END
# "liang-zhou-basic:h=1,split=table"
$panel1_3 << END
6 0.5255980327
7 0.5384611919
8 0.762753947
END
# "liang-zhou-basic:h=1"
$panel1_4 << END
6 0.4654097393
7 0.3992171123
8 0.3645796611
END
# "liang-zhou-basic:h=2,split=table"
$panel1_5 << END
6 0.5459341838
7 0.8335852458
8 1.736558421
END
# "liang-zhou-basic:h=2"
$panel1_6 << END
6 0.3260207012
7 0.2530150249
8 0.2149748638
END
# "liang-zhou-basic:split=table"
$panel2_1 << END
3 1.231454356
4 0.6368803813
5 0.3299116924
6 0.155709727
END
# "liang-zhou-basic"
$panel2_2 << END
3 1.231454356
4 0.6368803813
5 0.3299116924
6 0.155709727
END
# "liang-zhou-basic:h=1,split=table"
$panel2_3 << END
6 0.4608130291
7 0.3787283733
8 0.347733958
END
# "liang-zhou-basic:h=1"
$panel2_4 << END
6 0.4608130291
7 0.3943533733
8 0.359452708
END
# "liang-zhou-basic:h=2,split=table"
$panel2_5 << END
6 0.305798991
7 0.2403387859
8 0.2020354106
END
# "liang-zhou-basic:h=2"
$panel2_6 << END
6 0.321423991
7 0.2481512859
8 0.2098479106
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 695.5; height = 345.4; font = 9  # in points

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
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "tables counted" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [2.7:8.3]
  set xtics ("3" 3, "4" 4, "5" 5, "6" 6, "7" 7, "8" 8)
  unset nonlinear y; unset logscale y
  set yrange [0.1104412:67.28344]
  set logscale y
  set ytics ("1" 1, "10" 10)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5773; set rmargin at screen 0.9799
  set bmargin at screen 0.2056; set tmargin at screen 0.8379
  set title "without tables" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [2.7:8.3]
  set xtics ("3" 3, "4" 4, "5" 5, "6" 6, "7" 7, "8" 8)
  unset nonlinear y; unset logscale y
  set yrange [0.1104412:67.28344]
  set logscale y
  set ytics ("1" 1, "10" 10)
  set xtics norotate center
  plot $panel2_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel2_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel2_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel2_4 using 1:2 with linespoints pt 4 ps marker lw 1.2 dt (10,6) lc rgb "#d55e00", \
       $panel2_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel2_6 using 1:2 with linespoints pt 8 ps marker lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "The paper\0047s exact tables against computed splits" at 347.8,332.4 center font ",11"
  set label "uniform, n = 2²⁴, U = 2⁴⁸" at 347.8,317.4 center tc rgb "#555555"
  set label "liang-zhou-basic:split=table" at 95.0,22.9 left
  set arrow from 69.0,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 69.0,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 80.0,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "liang-zhou-basic" at 95.0,10.3 left
  set arrow from 69.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 69.0,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#0072b2"
  set label "" at 80.0,10.3 point pt 6 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "liang-zhou-basic:h=1,split=table" at 267.9,22.9 left
  set arrow from 241.9,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 241.9,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 252.9,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "liang-zhou-basic:h=1" at 267.9,10.3 left
  set arrow from 241.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 241.9,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#d55e00"
  set label "" at 252.9,10.3 point pt 4 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "liang-zhou-basic:h=2,split=table" at 463.7,22.9 left
  set arrow from 437.7,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 437.7,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 448.7,22.9 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "liang-zhou-basic:h=2" at 463.7,10.3 left
  set arrow from 437.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 437.7,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#009e73"
  set label "" at 448.7,10.3 point pt 8 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
