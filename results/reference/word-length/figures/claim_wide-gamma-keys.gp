# A figure from fidbench (checksum bfc8ceeb).
# To draw it again: gnuplot claim_wide-gamma-keys.gp

name = "claim_wide-gamma-keys"

# "wide-gamma-node:selector=paper"
$panel1_1 << END
16 1
32 1
64 1
128 1
256 1
END
# "control: wide-btree"
$panel1_2 << END
16 32
32 16
64 8
128 4
256 8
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
  set xlabel "w, bits in a word" offset 0,0.4
  set ylabel "Keys read, at most"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("16" 16, "32" 32, "64" 64, "128" 128, "256" 256)
  unset nonlinear y; unset logscale y
  set yrange [0.8122524:39.39662]
  set logscale y
  set ytics ("1" 1, "2" 2, "5" 5, "10" 10, "20" 20)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#332288", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       2.000000000e+00 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "γ-nodes across word lengths, Theorem 4.1, beside its control" at 256.7,355.4 center font ",11"
  set label "13 builds\0073 highest on uniform:w=256, n = 2·10⁴" at 256.7,340.4 center tc rgb "#555555"
  set label "wide-gamma-node:selector=paper" at 70.8,10.3 left
  set arrow from 44.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 44.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#332288"
  set label "" at 55.8,10.3 point pt 9 ps marker lw 1.2 lc rgb "#332288" front
  set label "control: wide-btree" at 269.5,10.3 left
  set arrow from 243.5,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 243.5,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 254.5,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 395.4,10.3 left
  set arrow from 369.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 369.4,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
