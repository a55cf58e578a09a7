# A figure from fidbench (checksum 97b62f1a).
# To draw it again: gnuplot claim_majority-beta.gp

name = "claim_majority-beta"

# "range-majority"
$panel1_1 << END
2 10.75
4 9.3125
8 7.46875
16 5.75
32 5.3203125
64 4.70703125
128 4.34765625
256 3.5234375
512 3.046875
1024 1.979003906
END
# "control: range-majority:shape=balanced"
$panel1_2 << END
2 25.375
4 12.9375
8 8.71875
16 6.03125
32 5.1953125
64 4.90625
128 4.19921875
256 3.625976562
512 2.825683594
1024 1.982910156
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
  set xlabel "1/β" offset 0,0.4
  set ylabel "Words read per candidate, at most"
  unset nonlinear x; unset logscale x
  set xrange [1.375542:1488.868]
  set logscale x
  set xtics ("4" 4, "16" 16, "64" 64, "256" 256, "1024" 1024)
  unset nonlinear y; unset logscale y
  set yrange [1.698123:29.5722]
  set logscale y
  set ytics ("2" 2, "5" 5, "10" 10, "20" 20)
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
  set label "Range majority, Theorem 3.7.1, beside its control" at 256.7,355.4 center font ",11"
  set label "10 builds\0073 highest on planted:alpha=1/1024,beta=1/2, n = 2¹⁷, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority" at 66.9,10.3 left
  set arrow from 40.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 40.9,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 51.9,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: range-majority:shape=balanced" at 171.3,10.3 left
  set arrow from 145.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 145.3,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 156.3,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 399.3,10.3 left
  set arrow from 373.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 373.3,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
