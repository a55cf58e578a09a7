# A figure from fidbench (checksum 753fb2c2).
# To draw it again: gnuplot claim_liang-zhou-sums-time.gp

name = "claim_liang-zhou-sums-time"

# "liang-zhou-sums"
$panel1_1 << END
2 18
3 27
4 37
5 47
6 58
7 69
8 80
9 89
10 99
11 106
12 115
13 122
14 131
15 140
16 145
END
# "control: sampled-sums"
$panel1_2 << END
2 3
4 6
6 18
8 66
10 258
12 1026
14 4098
16 16386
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
  set xlabel "t" offset 0,0.4
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [1.16:16.84]
  set xtics ("5" 5, "10" 10, "15" 15)
  unset nonlinear y; unset logscale y
  set yrange [1.790112:27460.85]
  set logscale y
  set ytics ("10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Liang–Zhou, Theorem 4, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 2²⁴, U = 2³²\0073 t from 2 to 16" at 256.7,340.4 center tc rgb "#555555"
  set label "liang-zhou-sums" at 156.4,10.3 left
  set arrow from 130.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 130.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 141.4,10.3 point pt 5 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: sampled-sums" at 271.4,10.3 left
  set arrow from 245.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 245.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 256.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
