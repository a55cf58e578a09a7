# A figure from fidbench (checksum db8bb172).
# To draw it again: gnuplot claim_dynamic-space.gp

name = "claim_dynamic-space"

# "range-majority-dynamic"
$panel1_1 << END
4 385.3481445
16 407.1918945
64 392.5668945
256 385.0668945
1024 406.0668945
END
# "control: range-majority-dynamic:lists=unpruned"
$panel1_2 << END
4 385.3481445
16 407.1918945
64 494.5668945
256 844.0668945
1024 2242.066895
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 381.0; font = 9  # in points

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
  set bmargin at screen 0.1864; set tmargin at screen 0.8950
  set title "" offset 0,-0.7
  set xlabel "1/α" offset 0,0.4
  set ylabel "Size (bits per point)"
  unset nonlinear x; unset logscale x
  set xrange [2.86791:1428.218]
  set logscale x
  set xtics ("4" 4, "16" 16, "64" 64, "256" 256, "1024" 1024)
  unset nonlinear y; unset logscale y
  set yrange [0:2376.591]
  set ytics ("0" 0, "500" 500, "1000" 1000, "1500" 1500, "2000" 2000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       6.400000000e+02 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority with updates, Lemma 3.9.6, beside its control" at 256.7,368.0 center font ",11"
  set label "5 builds\0073 highest on planted-points:alpha=1/16, n = 2¹⁷, U = 2¹⁶" at 256.7,353.0 center tc rgb "#555555"
  set label "range-majority-dynamic" at 101.0,22.9 left
  set arrow from 75.0,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 75.0,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 86.0,22.9 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: range-majority-dynamic:lists=unpruned" at 101.0,10.3 left
  set arrow from 75.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 75.0,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 86.0,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 365.2,22.9 left
  set arrow from 339.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 339.2,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
