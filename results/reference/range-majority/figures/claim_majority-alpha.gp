# A figure from fidbench (checksum 2f91e20c).
# To draw it again: gnuplot claim_majority-alpha.gp

name = "claim_majority-alpha"

# "range-majority:shape=balanced"
$panel1_1 << END
2 8.25
4 6.5625
8 5.53125
16 4.59375
32 4.0625
64 3.73828125
128 3.208984375
256 2.883789062
512 2.723144531
1024 2.545410156
END
# "control: range-majority-scan"
$panel1_2 << END
2 4096.125
4 1920.0625
8 960.03125
16 480.0625
32 240.03125
64 120.0234375
128 60.0234375
256 30.01855469
512 15.015625
1024 7.515136719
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
  set xlabel "1/α" offset 0,0.4
  set ylabel "Words read per candidate, at most"
  unset nonlinear x; unset logscale x
  set xrange [1.375542:1488.868]
  set logscale x
  set xtics ("4" 4, "16" 16, "64" 64, "256" 256, "1024" 1024)
  unset nonlinear y; unset logscale y
  set yrange [1.634409:6379.257]
  set logscale y
  set ytics ("10" 10, "100" 100, "1000" 1000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       1.600000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority, Theorem 3.6.1, beside its control" at 256.7,355.4 center font ",11"
  set label "10 builds\0073 highest on planted:alpha=1/2, n = 2¹⁷, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority:shape=balanced" at 53.7,10.3 left
  set arrow from 27.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 27.7,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 38.7,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: range-majority-scan" at 242.0,10.3 left
  set arrow from 216.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 216.0,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 227.0,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 412.5,10.3 left
  set arrow from 386.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 386.5,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
