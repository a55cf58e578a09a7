# A figure from fidbench (checksum 4fb1f713).
# To draw it again: gnuplot claim_grid-3d-space.gp

name = "claim_grid-3d-space"

# "range-majority-grid"
$panel1_1 << END
1024 12.43875
4096 10.32389323
16384 9.947564573
131072 11.60314561
END
# "control: range-majority-grid:scan=0"
$panel1_2 << END
1024 30.15
4096 32.37120226
16384 37.26967076
131072 51.71330626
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
  set ylabel "Bits per point, over log² n"
  unset nonlinear x; unset logscale x
  set xrange [765.3628:175364.8]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹¹" 2048, "2¹²" 4096, "2¹³" 8192, "2¹⁴" 16384, "2¹⁵" 32768, "2¹⁶" 65536, "2¹⁷" 131072)
  unset nonlinear y; unset logscale y
  set yrange [0:67.84]
  set ytics ("0" 0, "10" 10, "20" 20, "30" 30, "40" 40, "50" 50, "60" 60)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       6.400000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority in a grid, Theorem 3.8.2, beside its control" at 256.7,355.4 center font ",11"
  set label "4 builds\0073 highest on planted-space, n = 2¹⁰, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-grid" at 67.2,10.3 left
  set arrow from 41.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 41.2,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 52.2,10.3 point pt 5 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "control: range-majority-grid:scan=0" at 193.1,10.3 left
  set arrow from 167.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 167.1,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 178.1,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 399.0,10.3 left
  set arrow from 373.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 373.0,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
