# A figure from fidbench (checksum 0c7a59b3).
# To draw it again: gnuplot claim_alpha-key-probes.gp

name = "claim_alpha-key-probes"

# "alpha-node"
$panel1_1 << END
1024 2.042
4096 2.036
16384 2.032
65536 2.033
131072 2.039
262144 2.041
1048576 2.036
16777216 2.027
END
# "control: y-fast:bucket=8"
$panel1_2 << END
1024 3.606
4096 3.602
16384 3.605
65536 3.604
262144 3.605
1048576 3.605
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
  set ylabel "Keys read, on average"
  unset nonlinear x; unset logscale x
  set xrange [572.051:3.003206e+07]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹²" 4096, "2¹⁴" 16384, "2¹⁶" 65536, "2¹⁸" 262144, "2²⁰" 1048576, "2²²" 4194304, "2²⁴" 16777216)
  unset nonlinear y; unset logscale y
  set yrange [0:3.82236]
  set ytics ("0" 0, "1" 1, "2" 2, "3" 3)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#999933", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       3.000000000e+00 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "γ-nodes, Theorem 7.1, beside its control" at 256.7,355.4 center font ",11"
  set label "16 builds\0073 highest on uniform, n = 2¹⁰, U = 2⁶⁴" at 256.7,340.4 center tc rgb "#555555"
  set label "alpha-node" at 112.6,10.3 left
  set arrow from 86.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 86.6,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#999933"
  set label "" at 97.6,10.3 point pt 13 ps marker lw 1.2 lc rgb "#999933" front
  set label "control: y-fast:bucket=8" at 201.3,10.3 left
  set arrow from 175.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 175.3,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 186.3,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 353.6,10.3 left
  set arrow from 327.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 327.6,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
