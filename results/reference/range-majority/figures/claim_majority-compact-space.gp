# A figure from fidbench (checksum 0631179e).
# To draw it again: gnuplot claim_majority-compact-space.gp

name = "claim_majority-compact-space"

# "range-majority-compact"
$panel1_1 << END
4 2.264484782
100 2.609950447
65536 3.146925673
100000 2.598591118
END
# "control: range-majority"
$panel1_2 << END
4 29.64175913
100 18.02326566
65536 28.50147749
100000 5.286536431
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
  set xlabel "U" offset 0,0.4
  set ylabel "Size over the theorem\0047s"
  unset nonlinear x; unset logscale x
  set xrange [2.178631:183601.6]
  set logscale x
  set xtics ("10¹" 10, "10²" 100, "10³" 1000, "10⁴" 10000, "10⁵" 100000)
  unset nonlinear y; unset logscale y
  set yrange [1.940677:34.58757]
  set logscale y
  set ytics ("2" 2, "5" 5, "10" 10, "20" 20)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       8.000000000e+00 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority, Theorem 3.7.2, beside its control" at 256.7,355.4 center font ",11"
  set label "29 builds\0073 highest on planted:alpha=1/2, n = 2¹⁷, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-compact" at 87.1,10.3 left
  set arrow from 61.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 61.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 72.1,10.3 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: range-majority" at 235.0,10.3 left
  set arrow from 209.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 209.0,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 220.0,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 379.1,10.3 left
  set arrow from 353.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 353.1,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
