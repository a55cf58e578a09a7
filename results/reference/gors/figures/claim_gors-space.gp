# A figure from fidbench (checksum dbc0cff5).
# To draw it again: gnuplot claim_gors-space.gp

name = "claim_gors-space"

# "gors:leaf=1"
$panel1_1 << END
65536 0.08204857678
131072 0.1089797419
262144 0.1424346349
524288 0.1881030004
1048576 0.5791101438
2097152 0.2653240346
4194304 0.2856169265
8388608 0.2870733492
END
# "control: sorted-array"
$panel1_2 << END
65536 0.0535307976
131072 0.07777608263
262144 0.1099273764
524288 0.1495310684
1048576 0.1933072799
2097152 0.234756074
4194304 0.2660979593
8388608 0.2819986825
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
  set ylabel "Redundancy over the theorem\0047s"
  unset nonlinear x; unset logscale x
  set xrange [48983.22:1.122335e+07]
  set logscale x
  set xtics ("2¹⁶" 65536, "2¹⁷" 131072, "2¹⁸" 262144, "2¹⁹" 524288, "2²⁰" 1048576, "2²¹" 2097152, "2²²" 4194304, "2²³" 8388608)
  unset nonlinear y; unset logscale y
  set yrange [0.03499042:97.91169]
  set logscale y
  set ytics ("0.1" 0.1, "1" 1, "10" 10)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       6.400000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS, Theorem 3.1, beside its control" at 256.7,355.4 center font ",11"
  set label "25 builds\0073 highest on clustered, n = 2²⁰, U = 2⁴⁸" at 256.7,340.4 center tc rgb "#555555"
  set label "gors:leaf=1" at 120.8,10.3 left
  set arrow from 94.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 94.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 105.8,10.3 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "control: sorted-array" at 212.8,10.3 left
  set arrow from 186.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 186.8,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 197.8,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 345.4,10.3 left
  set arrow from 319.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 319.4,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
