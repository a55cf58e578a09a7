# A figure from fidbench (checksum 1ef1c282).
# To draw it again: gnuplot claim_grid-dynamic-query.gp

name = "claim_grid-dynamic-query"

# "range-majority-grid-dynamic"
$panel1_1 << END
4096 1638.277
16384 2978.569
65536 4476.438
262144 6020.208
END
# "control: range-majority-grid-scan"
$panel1_2 << END
4096 2203.333
16384 8741
65536 34866
262144 139343.667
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
  set ylabel "Words read per query, on average"
  unset nonlinear x; unset logscale x
  set xrange [3191.458:336442.4]
  set logscale x
  set xtics ("2¹²" 4096, "2¹³" 8192, "2¹⁴" 16384, "2¹⁵" 32768, "2¹⁶" 65536, "2¹⁷" 131072, "2¹⁸" 262144)
  unset nonlinear y; unset logscale y
  set yrange [1254.889:181915.3]
  set logscale y
  set ytics ("2000" 2000, "5000" 5000, "10000" 10000, "20000" 20000, "50000" 50000, "100000" 100000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority in a grid, Theorem 3.9.4, beside its control" at 256.7,355.4 center font ",11"
  set label "planted-plane:alpha=1/4, U = 2¹⁶\0073 n from 2¹² to 2¹⁸" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-grid-dynamic" at 105.5,10.3 left
  set arrow from 79.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 79.5,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 90.5,10.3 point pt 13 ps marker lw 1.2 lc rgb "#009e73" front
  set label "control: range-majority-grid-scan" at 275.0,10.3 left
  set arrow from 249.0,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 249.0,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 260.0,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
