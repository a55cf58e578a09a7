# A figure from fidbench (checksum 57469c17).
# To draw it again: gnuplot claim_wide-z-fast-index.gp

name = "claim_wide-z-fast-index"

# "wide-z-fast"
$panel1_1 << END
16 37.8656
32 51.2608
64 57.536
128 61.7568
256 64.1344
END
# "control: wide-copy-index"
$panel1_2 << END
16 8.576
32 17.408
64 36.9152
128 109.9136
256 181.648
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
  set ylabel "Index (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [13.54792:302.3341]
  set logscale x
  set xtics ("16" 16, "32" 32, "64" 64, "128" 128, "256" 256)
  unset nonlinear y; unset logscale y
  set yrange [7.14049:218.1662]
  set logscale y
  set ytics ("10" 10, "20" 20, "50" 50, "100" 100, "200" 200)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "γ-nodes across word lengths, Table 1, beside its control" at 256.7,355.4 center font ",11"
  set label "nested, n = 2·10⁴\0073 w, bits in a word from 16 to 256\0073 the worst of 2 sweeps" at 256.7,340.4 center tc rgb "#555555"
  set label "wide-z-fast" at 164.1,10.3 left
  set arrow from 138.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 138.1,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 149.1,10.3 point pt 13 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: wide-copy-index" at 253.6,10.3 left
  set arrow from 227.6,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 227.6,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 238.6,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
