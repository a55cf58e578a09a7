# A figure from fidbench (checksum 7643c3ec).
# To draw it again: gnuplot claim_dynamic-update-alpha.gp

name = "claim_dynamic-update-alpha"

# "range-majority-dynamic"
$panel1_1 << END
2 8.323117647
4 4.218191176
16 1.294621324
32 0.7716948529
64 0.5211286765
END
# "control: range-majority-dynamic:lists=eager"
$panel1_2 << END
2 3418.745088
4 1476.220588
16 370.4489375
32 185.2663401
64 92.96170312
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
  set ylabel "Mean words per update, over (log n)/α"
  unset nonlinear x; unset logscale x
  set xrange [1.624505:78.79324]
  set logscale x
  set xtics ("2" 2, "4" 4, "8" 8, "16" 16, "32" 32, "64" 64)
  unset nonlinear y; unset logscale y
  set yrange [0.3075599:5792.713]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       1.600000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority with updates, Theorem 3.9.1, beside its control" at 256.7,355.4 center font ",11"
  set label "26 builds\0073 highest on planted-points:alpha=1/2, n = 2¹⁷, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-dynamic" at 35.6,10.3 left
  set arrow from 9.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 9.6,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 20.6,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: range-majority-dynamic:lists=eager" at 183.6,10.3 left
  set arrow from 157.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 157.6,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 168.6,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 430.6,10.3 left
  set arrow from 404.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 404.6,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
