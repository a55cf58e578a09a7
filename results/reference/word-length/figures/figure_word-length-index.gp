# A figure from fidbench (checksum dacad693).
# To draw it again: gnuplot figure_word-length-index.gp

name = "figure_word-length-index"

# "wide-btree"
$panel1_1 << END
16 0.8064
32 2.4448
64 9.4592
128 91.7184
256 83.1392
END
# "wide-z-fast"
$panel1_2 << END
16 37.8656
32 51.2608
64 57.536
128 61.7568
256 64.1344
END
# "wide-copy-index"
$panel1_3 << END
16 8.576
32 17.408
64 36.9152
128 109.9136
256 181.648
END
# "wide-gamma-node"
$panel1_4 << END
16 20.4672
32 24.896
64 25.4848
128 37.9264
256 35.7376
END
# "wide-gamma-node:selector=paper"
$panel1_5 << END
16 28.4672
32 40.896
64 49.4848
128 53.9264
256 59.7376
END
# "wide-gamma-node:search=scan"
$panel1_6 << END
16 20.4672
32 24.896
64 25.4848
128 29.9264
256 27.7376
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 381.0; font = 9  # in points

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
  set lmargin at screen 0.1279; set rmargin at screen 0.9731
  set bmargin at screen 0.1864; set tmargin at screen 0.8950
  set title "" offset 0,-0.7
  set xlabel "w" offset 0,0.4
  set ylabel "Index (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("16" 16, "32" 32, "64" 64, "128" 128, "256" 256)
  unset nonlinear y; unset logscale y
  set yrange [0.5826258:251.4151]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_3 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_4 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_5 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#009e73", \
       $panel1_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (3,4) lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Table 1 as functions of w: the index" at 260.3,368.0 center font ",11"
  set label "nested, n = 2·10⁴" at 260.3,353.0 center tc rgb "#555555"
  set label "wide-btree" at 84.6,22.9 left
  set arrow from 58.6,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 58.6,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 69.6,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "wide-z-fast" at 84.6,10.3 left
  set arrow from 58.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 58.6,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 69.6,10.3 point pt 11 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "wide-copy-index" at 174.1,22.9 left
  set arrow from 148.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 148.1,22.9 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 159.1,22.9 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "wide-gamma-node" at 174.1,10.3 left
  set arrow from 148.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 148.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 159.1,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "wide-gamma-node:selector=paper" at 296.3,22.9 left
  set arrow from 270.3,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 270.3,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#009e73"
  set label "" at 281.3,22.9 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "wide-gamma-node:search=scan" at 296.3,10.3 left
  set arrow from 270.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 270.3,10.3 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#009e73"
  set label "" at 281.3,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
