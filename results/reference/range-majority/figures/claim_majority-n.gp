# A figure from fidbench (checksum 173aaa52).
# To draw it again: gnuplot claim_majority-n.gp

name = "claim_majority-n"

# "range-majority"
$panel1_1 << END
4096 4.375
16384 4.84375
65536 5.125
262144 5.78125
1048576 5.84375
4194304 5.96875
END
# "control: range-majority-scan"
$panel1_2 << END
4096 22.0625
16384 104.09375
65536 448.125
262144 2048.125
1048576 8192.125
4194304 32768.09375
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
  set ylabel "Words read per candidate, at most"
  unset nonlinear x; unset logscale x
  set xrange [2702.352:6357376]
  set logscale x
  set xtics ("2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304)
  unset nonlinear y; unset logscale y
  set yrange [2.56159:55965.39]
  set logscale y
  set ytics ("10" 10, "100" 100, "1000" 1000, "10000" 10000)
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
  set label "n from 2¹² to 2²²\0073 at each, the worst of 2 inputs" at 256.7,340.4 center tc rgb "#555555"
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
