# A figure from fidbench (checksum 0fd14277).
# To draw it again: gnuplot claim_gors-constant.gp

name = "claim_gors-constant"

# "gors:leaf=1"
$panel1_1 << END
65536 79
131072 91
262144 85
524288 98
1048576 82
2097152 90
4194304 93
8388608 95
END
# "control: elias-fano"
$panel1_2 << END
65536 76
131072 86
262144 75
524288 81
1048576 97
2097152 85
4194304 92
8388608 91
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
  set ylabel "Words read, at most"
  unset nonlinear x; unset logscale x
  set xrange [48983.22:1.122335e+07]
  set logscale x
  set xtics ("2¹⁶" 65536, "2¹⁷" 131072, "2¹⁸" 262144, "2¹⁹" 524288, "2²⁰" 1048576, "2²¹" 2097152, "2²²" 4194304, "2²³" 8388608)
  unset nonlinear y; unset logscale y
  set yrange [0:103.88]
  set ytics ("0" 0, "20" 20, "40" 40, "60" 60, "80" 80, "100" 100)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 15 ps marker lw 1.2 dt solid lc rgb "#cc79a7", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "GORS, Theorem 3.1, beside its control" at 256.7,355.4 center font ",11"
  set label "n from 2¹⁶ to 2²³\0073 at each, the worst of 3 inputs" at 256.7,340.4 center tc rgb "#555555"
  set label "gors:leaf=1" at 178.4,10.3 left
  set arrow from 152.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 152.4,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#cc79a7"
  set label "" at 163.4,10.3 point pt 15 ps marker lw 1.2 lc rgb "#cc79a7" front
  set label "control: elias-fano" at 270.4,10.3 left
  set arrow from 244.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 244.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 255.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
