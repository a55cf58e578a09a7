# A figure from fidbench (checksum 95150b22).
# To draw it again: gnuplot claim_majority-entropy.gp

name = "claim_majority-entropy"

# "range-majority"
$panel1_1 << END
8 3.765909831
16 4.14851888
32 4.404473199
64 4.634806315
128 4.904730903
256 5.081353082
512 5.232788086
1024 5.327650282
END
# "control: range-majority:shape=balanced"
$panel1_2 << END
8 3.358751085
16 4.008300781
32 4.587171766
64 5.357109918
128 5.7761773
256 6.803751628
512 7.142239041
1024 7.98171658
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
  set ylabel "Size (bits / (n log n))"
  unset nonlinear x; unset logscale x
  set xrange [5.979397:1370.038]
  set logscale x
  set xtics ("8" 8, "16" 16, "32" 32, "64" 64, "128" 128, "256" 256, "512" 512, "1024" 1024)
  unset nonlinear y; unset logscale y
  set yrange [0:8.46062]
  set ytics ("0" 0, "2" 2, "4" 4, "6" 6, "8" 8)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority, Theorem 3.7.1, beside its control" at 256.7,355.4 center font ",11"
  set label "zipf:s=2, n = 2¹⁸, U = 2¹⁶\0073 1/α from 8 to 1024" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority" at 120.0,10.3 left
  set arrow from 94.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 94.0,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 105.0,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: range-majority:shape=balanced" at 224.4,10.3 left
  set arrow from 198.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 198.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 209.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
