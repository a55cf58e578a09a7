# A figure from fidbench (checksum f157b19a).
# To draw it again: gnuplot claim_string-btree-keys.gp

name = "claim_string-btree-keys"

# "string-btree"
$panel1_1 << END
16000 5
64000 6
256000 6
1024000 7
2000000 7
4096000 7
END
# "control: sorted-array"
$panel1_2 << END
16000 15
64000 17
256000 19
1024000 21
4096000 23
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
  set ylabel "Keys read, at most"
  unset nonlinear x; unset logscale x
  set xrange [11471.64:5712870]
  set logscale x
  set xtics ("10⁵" 100000, "10⁶" 1000000)
  unset nonlinear y; unset logscale y
  set yrange [0:24.38]
  set ytics ("0" 0, "5" 5, "10" 10, "15" 15, "20" 20)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#56b4e9", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS reduction, Lemma 3.3, beside its control" at 256.7,355.4 center font ",11"
  set label "nested, U = 2⁶⁴\0073 n from 1.6·10⁴ to 4096000" at 256.7,340.4 center tc rgb "#555555"
  set label "string-btree" at 174.6,10.3 left
  set arrow from 148.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 148.6,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#56b4e9"
  set label "" at 159.6,10.3 point pt 13 ps marker lw 1.2 lc rgb "#56b4e9" front
  set label "control: sorted-array" at 265.1,10.3 left
  set arrow from 239.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 239.1,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 250.1,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
