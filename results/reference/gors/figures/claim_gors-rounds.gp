# A figure from fidbench (checksum dd5b2814).
# To draw it again: gnuplot claim_gors-rounds.gp

name = "claim_gors-rounds"

# "gors:delta=0.25,epsilon=0.5,block=8"
$panel1_1 << END
1 19502.90284
2 214.5434685
3 64.99659348
4 68.18409348
5 68.18409348
6 68.18409348
7 68.18409348
8 68.18409348
9 68.18409348
10 68.18409348
11 68.18409348
12 68.18409348
13 68.18409348
14 68.18409348
15 68.18409348
16 68.18409348
END
# "control: gors:delta=0.25,epsilon=0.5,block=4096"
$panel1_2 << END
1 6.590343481
2 6.590343481
3 6.590343481
4 6.590343481
5 6.590343481
6 6.590343481
7 6.590343481
8 6.590343481
9 6.590343481
10 6.590343481
11 6.590343481
12 6.590343481
13 6.590343481
14 6.590343481
15 6.590343481
16 6.590343481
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
  set xlabel "s" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [0.8467453:18.89588]
  set logscale x
  set xtics ("1" 1, "2" 2, "5" 5, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [4.079778:31504.36]
  set logscale y
  set ytics ("10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS, Theorem 4.2, beside its control" at 256.7,355.4 center font ",11"
  set label "cascade:block=8, n = 2¹², U = 2⁶⁰\0073 s from 1 to 16" at 256.7,340.4 center tc rgb "#555555"
  set label "gors:delta=0.25,epsilon=0.5,block=8" at 39.8,10.3 left
  set arrow from 13.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 13.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 24.8,10.3 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "control: gors:delta=0.25,epsilon=0.5,block=4096" at 257.7,10.3 left
  set arrow from 231.7,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 231.7,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 242.7,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
