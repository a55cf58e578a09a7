# A figure from fidbench (checksum c0a13f56).
# To draw it again: gnuplot claim_majority-length.gp

name = "claim_majority-length"

# "range-majority"
$panel1_1 << END
64 2.77309375
512 3.4698125
4096 4.22103125
32768 4.36634375
262144 4.58453125
END
# "control: range-majority-scan"
$panel1_2 << END
64 0.588375
512 4.08875
4096 32.091375
32768 256.0976562
262144 2048.11525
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
  set xlabel "length" offset 0,0.4
  set ylabel "Words read per candidate, on average"
  unset nonlinear x; unset logscale x
  set xrange [38.85424:431798.9]
  set logscale x
  set xtics ("64" 64, "256" 256, "1024" 1024, "4096" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144)
  unset nonlinear y; unset logscale y
  set yrange [0.360705:3340.846]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority, Theorem 3.5.1, beside its control" at 256.7,355.4 center font ",11"
  set label "planted:alpha=1/8,turnover=0, n = 2²⁰, U = 2¹⁶\0073 length from 64 to 262144" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority" at 148.8,10.3 left
  set arrow from 122.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 122.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 133.8,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: range-majority-scan" at 253.2,10.3 left
  set arrow from 227.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 227.2,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 238.2,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
