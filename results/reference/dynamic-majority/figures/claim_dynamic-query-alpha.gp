# A figure from fidbench (checksum 114656af).
# To draw it again: gnuplot claim_dynamic-query-alpha.gp

name = "claim_dynamic-query-alpha"

# "range-majority-dynamic"
$panel1_1 << END
2 10.01061765
4 8.983676471
16 6.768286765
32 5.715338235
64 4.293283088
END
# "control: range-majority-dynamic-scan"
$panel1_2 << END
2 685
4 342.5
16 85.625
32 42.8125
64 21.40625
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
  set ylabel "Mean words per query, over (log n)/α"
  unset nonlinear x; unset logscale x
  set xrange [1.624505:78.79324]
  set logscale x
  set xtics ("2" 2, "4" 4, "8" 8, "16" 16, "32" 32, "64" 64)
  unset nonlinear y; unset logscale y
  set yrange [3.166762:928.6769]
  set logscale y
  set ytics ("5" 5, "10" 10, "20" 20, "50" 50, "100" 100, "200" 200, "500" 500)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       3.200000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority with updates, Theorem 3.9.1, beside its control" at 256.7,355.4 center font ",11"
  set label "26 builds\0073 highest on planted-points:alpha=1/2, n = 2¹⁷, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-dynamic" at 52.1,10.3 left
  set arrow from 26.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 26.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 37.1,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: range-majority-dynamic-scan" at 200.1,10.3 left
  set arrow from 174.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 174.1,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 185.1,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 414.1,10.3 left
  set arrow from 388.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 388.1,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
